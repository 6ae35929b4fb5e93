"""Where phones find this computer. Its adapters are asked, as a room may have no route out."""

import re
import socket
from ipaddress import IPv4Address

import psutil

EVERY_ADDRESS = ("0.0.0.0", "::")

_VIRTUAL = re.compile(
    r"docker|br-|veth|virbr|lxd|lxc|cni|podman|vmnet|vmware|vbox|virtualbox|vnic"
    r"|u?tun|tap|wg|wireguard|ppp|tailscale|zt|zerotier|bluetooth|.*vpn",
    re.IGNORECASE,
)
_WIRELESS = re.compile(r"wl|wi-?fi|wireless|en0$", re.IGNORECASE)
_VIRTUALBOX = "192.168.56.1"  # Windows names this adapter like a real one
_OWN_HOTSPOTS = ("192.168.137.1", "192.168.2.1", "10.42.0.1")  # of Windows, macOS and Linux


def network_addresses() -> list[str]:
    """The likeliest first: a hotspot of this computer's own, Wi-Fi, a cable, and then the rest."""
    down = {name for name, state in psutil.net_if_stats().items() if not state.isup}
    found = [
        (adapter, entry.address)
        for adapter, entries in psutil.net_if_addrs().items()
        for entry in entries
        if adapter not in down and entry.family == socket.AF_INET and not is_local(entry.address)
    ]
    return [address for _, address in sorted(found, key=lambda entry: _rank(*entry))]


def is_local(host: str) -> bool:
    """Whether this name leads each device to itself."""
    return bool(re.fullmatch(r"(.+\.)?localhost|127(\.\d+){3}|::1", host)) or host in EVERY_ADDRESS


def is_public(host: str) -> bool:
    """Whether it is a numeric address of the open internet, as some campuses give to laptops."""
    try:
        return IPv4Address(host).is_global
    except ValueError:
        return False


def _rank(adapter: str, address: str) -> tuple[bool, ...]:
    return (
        address not in _OWN_HOTSPOTS,
        bool(_VIRTUAL.match(adapter)) or address == _VIRTUALBOX,
        IPv4Address(address).is_link_local,
        not _WIRELESS.match(adapter),
    )
