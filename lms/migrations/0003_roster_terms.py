from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("lms", "0002_services")]

    operations = [
        migrations.RenameField("rostersync", "was_asked_for", "may_remove_most"),
        migrations.RemoveField("listing", "time_factor"),
        migrations.AddField("listing", "terms", models.JSONField(default=dict)),
    ]
