"""Class lists, as spreadsheets and learning platforms save them."""
