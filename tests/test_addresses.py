import socket
from types import SimpleNamespace

import psutil
import pytest

from edgecover.addresses import network_addresses
from edgecover.cli.launch import for_students
from edgecover.ui.menu import reach
from edgecover.ui.menu.reach import addresses_for


@pytest.fixture
def adapters(monkeypatch):
    """Made-up adapters. One called `unplugged` is down."""

    def install(known):
        known = {"lo": "127.0.0.1", "unplugged": "10.9.9.9"} | known
        entries = {
            name: [
                SimpleNamespace(family=socket.AF_INET6, address="fe80::1"),
                SimpleNamespace(family=socket.AF_INET, address=address),
            ]
            for name, address in known.items()
        }
        states = {name: SimpleNamespace(isup=name != "unplugged") for name in known}
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: entries)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: states)

    return install


@pytest.mark.parametrize(
    "likeliest_last",
    [
        {"docker0": "172.17.0.1", "enp3s0": "10.0.0.5", "wlp2s0": "192.168.43.7"},
        {"utun3": "10.8.0.2", "en0": "10.1.1.4", "bridge100": "192.168.2.1"},
        {"vEthernet (WSL)": "172.28.0.1", "Ethernet": "169.254.3.3", "WLAN": "172.20.10.2"},
        {"Ethernet 2": "192.168.56.1", "Ethernet": "169.254.3.3"},
    ],
)
def test_the_classrooms_network_comes_first(adapters, likeliest_last):
    adapters(likeliest_last)
    assert network_addresses() == list(reversed(likeliest_last.values()))


def test_the_command_prints_where_students_go(adapters):
    adapters({"wlan0": "192.168.43.7"})
    assert for_students(8501) == "Students open http://192.168.43.7:8501"
    adapters({})
    assert "on no network" in for_students(8501)


@pytest.mark.parametrize(
    ("url", "listening", "configured", "link"),
    [
        ("http://127.0.0.1:8501/gap", "0.0.0.0", "127.0.0.1", "http://192.168.43.7:8501/gap"),
        ("http://localhost:8501", None, "localhost", "http://192.168.43.7:8501/"),
        ("http://0.0.0.0:8501", "0.0.0.0", "localhost", "http://192.168.43.7:8501/"),
        ("http://localhost:8501", None, "lab.example", "http://lab.example:8501/"),
        ("http://localhost:8501", "127.0.0.1", "localhost", "http://localhost:8501/"),
        ("https://x.example/~/+/class", None, "localhost", "https://x.example/class"),
    ],
)
def test_a_link_leads_where_a_phone_can_follow(adapters, url, listening, configured, link):
    adapters({"wlan0": "192.168.43.7"})
    assert [address.geturl() for address in addresses_for(url, listening, configured)] == [link]


@pytest.mark.parametrize(
    ("differs", "is_offered"),
    [
        ({}, True),
        ({"url": "http://localhost:8501/class"}, True),
        ({"url": "https://class.example/class"}, False),
        ({"url": "http://127.0.0.1:9000/class"}, False),
        ({"headers": {"X-Forwarded-For": "192.0.2.7"}}, False),
        ({"ip_address": "192.0.2.7"}, False),
        ({"listening": "0.0.0.0"}, False),
        ({"listening": None}, False),
    ],
)
def test_only_a_browser_on_this_computer_may_let_phones_in(monkeypatch, differs, is_offered):
    usual = {"url": "http://127.0.0.1:8501/class", "headers": {}, "ip_address": None}
    visit = SimpleNamespace(**usual | {"listening": "127.0.0.1"} | differs)
    options = {"server.address": visit.listening, "server.port": 8501}
    monkeypatch.setattr(reach, "st", SimpleNamespace(context=visit, get_option=options.get))
    assert reach.is_at_the_server() == is_offered
