from django.urls import path

from courses import views
from courses.api import CourseCopies, Courses, OneCourse
from courses.book import views as book
from courses.book.api import OneTable, Tables

pages = [
    path("", views.home, name="home"),
    path("courses/new/", views.new_course, name="new-course"),
    path("courses/<int:course_id>/settings/", views.course_settings, name="course-settings"),
    path("courses/<int:course_id>/copy/", views.copy_to_new_term, name="copy-course"),
    path(
        "courses/<int:course_id>/problems/<int:version_id>/variants/<int:seed>/",
        views.preview_problem,
        name="preview-problem",
    ),
    path("courses/<int:course_id>/data-book/", book.course_book, name="data-book"),
    path(
        "courses/<int:course_id>/problems/<int:version_id>/data-book/",
        book.preview_book,
        name="preview-book",
    ),
    path("courses/<int:course_id>/tables/new/", book.new_table, name="new-table"),
    path(
        "courses/<int:course_id>/tables/<int:table_id>/", book.replace_table, name="replace-table"
    ),
    path(
        "courses/<int:course_id>/tables/<int:table_id>/remove/",
        book.remove_table,
        name="remove-table",
    ),
]
api = [
    path("courses/", Courses.as_view(), name="api-courses"),
    path("courses/<int:course_id>/", OneCourse.as_view(), name="api-course"),
    path("courses/<int:course_id>/copies/", CourseCopies.as_view(), name="api-course-copies"),
    path("courses/<int:course_id>/tables/", Tables.as_view(), name="api-tables"),
    path("courses/<int:course_id>/tables/<str:key>/", OneTable.as_view(), name="api-table"),
]
