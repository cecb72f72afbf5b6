from django.urls import path

from pitchline.personal import views
from pitchline.personal.api import AccountData, Erasure, OwnData

pages = [
    path("account/data/", views.own_data, name="own-data"),
    path("accounts/<int:user_id>/data/", views.account_data, name="account-data"),
    path("accounts/<int:user_id>/erase/", views.erase_account, name="erase-account"),
]
api = [
    path("account/data/", OwnData.as_view(), name="api-own-data"),
    path("accounts/<int:user_id>/data/", AccountData.as_view(), name="api-account-data"),
    path("accounts/<int:user_id>/erasure/", Erasure.as_view(), name="api-erasure"),
]
