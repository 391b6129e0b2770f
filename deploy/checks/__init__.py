"""The steps of deploy/check."""
