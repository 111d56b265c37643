"""What may come in and go out: marshmallow schemas and the table reader."""
