"""A project as plain typed data: what the user entered, and what came out."""
