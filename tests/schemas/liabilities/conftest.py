import io
import json

import pytest


@pytest.fixture
def upload(client):
    def call(path, request, files, status=200):
        parts = {
            name: (io.BytesIO(data if isinstance(data, bytes) else data.encode()), "file")
            for name, data in files.items()
        }
        response = client.post(path, data={"request": json.dumps(request), **parts})
        assert response.status_code == status, response.text
        return response.json

    return call
