"""Widgets. Users' text reaches them only as `Text` or `Content`, never as markup."""
