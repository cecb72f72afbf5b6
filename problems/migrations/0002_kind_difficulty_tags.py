from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("problems", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="problemversion",
            name="difficulty",
            field=models.CharField(blank=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="problemversion",
            name="kind",
            field=models.CharField(default="calculation", max_length=20),
        ),
        migrations.AddField(
            model_name="problemversion",
            name="tags",
            field=models.JSONField(blank=True, default=list),
        ),
    ]
