"""What all requests are made of: fields, strict JSON, attachments and output."""
