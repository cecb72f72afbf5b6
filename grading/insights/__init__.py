"""What a class, or one student, gets wrong."""
