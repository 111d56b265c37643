import io
import json

import pytest


def part(data, name="file"):
    return io.BytesIO(data if isinstance(data, bytes) else data.encode()), name


@pytest.fixture
def upload(client):
    def call(path, request, files, status=200):
        parts = {
            name: [part(file, f"file{i}") for i, file in enumerate(data)]
            if isinstance(data, list)
            else part(data)
            for name, data in files.items()
        }
        response = client.post(path, data={"request": json.dumps(request), **parts})
        assert response.status_code == status, response.text
        return response.json

    return call
