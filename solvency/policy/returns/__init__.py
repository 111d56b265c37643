"""The return that a fund may expect on its assets."""
