"""The server of `build.py serve`: its headers, and its hold on a port."""

import socket
import threading
from http.client import HTTPConnection

import pytest

from multipacking.site.server import LOOPBACK, file_server


@pytest.mark.parametrize(("path", "status"), [("/a.js", 200), ("/folder", 301), ("/missing", 404)])
def test_any_origin_may_read_every_response(tmp_path, path, status):
    (tmp_path / "a.js").touch()
    (tmp_path / "folder").mkdir()
    with file_server(tmp_path) as server:
        threading.Thread(target=server.handle_request).start()
        connection = HTTPConnection(LOOPBACK, server.server_port)
        connection.request("GET", path)
        response = connection.getresponse()
        connection.close()
    assert (response.status, response.headers.get_all("Access-Control-Allow-Origin")) == (status, ["*"])


def test_on_windows_the_port_is_not_shared(tmp_path, monkeypatch):
    exclusive, options = ~socket.SO_REUSEADDR, []
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", exclusive, raising=False)
    monkeypatch.setattr(
        socket.socket, "setsockopt", lambda _self, _level, option, _on: options.append(option)
    )
    file_server(tmp_path).server_close()
    assert options == [exclusive]
