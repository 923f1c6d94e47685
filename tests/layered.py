"""One radio in two layers, written in each of the ways that users have."""

import yaml

import rfreport
from tests.support import Results, write

WAYS = ("host", "base", "variant")


def dump(name, value):
    return write(name, yaml.safe_dump(value, allow_unicode=True, sort_keys=False))


def layered(way, earlier, later, exposure=None, rules=("fcc",)):
    """The assessment of a device whose radio T is `earlier`, with `later` laid over it."""
    device = {"rules": list(rules), "device": {"model": "M"}, "exposure": exposure or {"separation": "20 cm"}}
    if way == "host":
        dump("module.yaml", earlier)
        device["transmitters"] = {"T": {"extends": "module.yaml", **later}}
    elif way == "base":
        dump("base.yaml", device | {"transmitters": {"T": earlier}})
        device = {"extends": "base.yaml", "transmitters": {"T": later}}
    else:
        device |= {"transmitters": {"T": earlier}, "variants": {"V": {"transmitters": {"T": later}}}}
    return rfreport.assess(rfreport.load_family(dump("device.yaml", device))[0])


def results_in_layers(*arguments, **options):
    return Results(layered(*arguments, **options).to_dict())
