"""Starts real processes from the environments in docker-compose.yml and the manifests. Only addresses are changed."""
import re
from typing import Any

import yaml

from . import registry
from .stack import FLOWSHOP, ROOT, Stack, expect, fetch, free_port, run, submit

KUBERNETES = ROOT / "deploy" / "kubernetes"
SERVERS, REGISTRY = "FLOWSHOP_BOOTSTRAP_SERVERS", "FLOWSHOP_SCHEMA_REGISTRY_URL"


def check() -> str:
    services = _compose_services()
    with Stack() as stack:
        servers, url = stack.broker(), registry.start(stack)
        here = {SERVERS: servers, REGISTRY: url}
        with Stack() as compose:
            compose.worker("compose-worker", _moved(services["worker"]["environment"], here, "worker"))
            submit(servers, "--time-limit", "300ms", "--schema-registry-url", url)
            port = str(free_port())
            console = _moved(services["console"]["environment"], here, "console") | {"FLOWSHOP_HTTP_PORT": port}
            compose.start("compose-console", FLOWSHOP, "console", ready=f"http://127.0.0.1:{port}/", env=console)
        for lane in ("quick", "search"):
            address = stack.worker(f"kubernetes-{lane}", _moved(_pod_environment(lane), here, "worker"))
            for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
                fetch(f"http://{address}{_container('worker.patch.yaml')[probe]['httpGet']['path']}")
        submit(servers, "--time-limit", "300ms")
    return "the compose file is valid; its worker and console, and the manifests' two lanes, start and answer"


def _compose_services() -> Any:
    services = yaml.safe_load(run("docker-compose", "--profile", "load", "config"))["services"]
    for name, service in services.items():
        expect(re.search(r":v?\d+\.\d+\.\d+$", service["image"]), f"the image of {name} is not pinned")
        expect("healthcheck" in service or "profiles" in service, f"{name} has no health check")
        for port in service.get("ports", []):
            expect("127.0.0.1" in str(port), f"{name} publishes {port} beyond loopback")
    built = [service["image"] for service in services.values() if "build" in service]
    expect(len(built) == len(set(built)), "two services build one tag, and their builds would collide")
    return services


def _moved(environment: dict[str, str], addresses: dict[str, str], command: str) -> dict[str, str]:
    """Also checks that each variable, the image's too, is an option: a misspelt one would be ignored."""
    options = run(FLOWSHOP, command, "--help")
    # Java itself reads this one, and does not start on an option that it lacks.
    own = environment.keys() - {"JDK_JAVA_OPTIONS"}
    for name in [*own, *re.findall(r"(FLOWSHOP_\w+)=", (ROOT / "deploy" / "Dockerfile").read_text())]:
        option = "--" + name.removeprefix("FLOWSHOP_").lower().replace("_", "-")
        expect(re.search(option + r"[=\s]", options), f"{name} is no option of {command}")
    expect(SERVERS in environment, f"{command} is not told where Kafka is")
    return {name: addresses.get(name, value) for name, value in environment.items()}


def _container(file: str) -> Any:
    return next(yaml.safe_load_all((KUBERNETES / file).read_text()))["spec"]["template"]["spec"]["containers"][0]


def _pod_environment(lane: str) -> dict[str, str]:
    settings = yaml.safe_load((KUBERNETES / "kustomization.yaml").read_text())["configMapGenerator"][0]
    environment = dict(literal.split("=", 1) for literal in settings["literals"])
    pod = {"metadata.name": f"flowshop-{lane}-0"}
    for variable in _container("worker.patch.yaml")["env"] + _container(f"{lane}.yaml")["env"]:
        environment[variable["name"]] = variable.get("value") or pod[variable["valueFrom"]["fieldRef"]["fieldPath"]]
    return environment
