"""A Python client and a worker that share nothing but a real schema registry, Apicurio's."""
import json
import runpy
import struct
import tarfile
import urllib.request

from .stack import ROOT, Stack, expect, fetch, free_port, run

VERSION = "2.3.1.Final"
HOME = ROOT / "target" / f"apicurio-{VERSION}"


def check() -> str:
    client = runpy.run_path(str(ROOT / "examples" / "python" / "send_request.py"))
    # A newer schema than the worker's, so that only the registry can tell it how to read the request.
    schema = json.loads((ROOT / "schemas" / "ScheduleRequest.avsc").read_text())
    schema["fields"].insert(1, {"name": "plant", "type": "string", "default": "north"})
    request = json.loads((ROOT / "examples" / "requests" / "moulding.json").read_text())
    request["jobs"][0]["deadline"] = 1  # Only a result of version 3 can say that this is breached.

    with Stack() as stack:
        servers, url = stack.broker(), start(stack)
        _send("PUT", f"{url}/config", {"compatibility": "BACKWARD"})  # Confluent's default.
        _register(url, "flowshop.metrics-value", (ROOT / "schemas" / "v1" / "ScheduleMetrics.avsc").read_text())
        stack.worker("worker", {"FLOWSHOP_BOOTSTRAP_SERVERS": servers, "FLOWSHOP_SCHEMA_REGISTRY_URL": url,
                                "FLOWSHOP_METRICS_VERSION": "2"})

        def ask(schema_id: int, version: int = 3) -> dict[str, object]:
            data = client["encode"](request | {"resultVersion": version}, json.dumps(schema))
            answer, _ = client["exchange"](servers, "key", struct.pack(">bi", 0, schema_id) + data)
            marker, result_id = struct.unpack_from(">bi", answer)
            expect(marker == 0, "the result is not in Confluent's framing")
            return dict(client["decode"](answer[5:], json.loads(fetch(f"{url}/schemas/ids/{result_id}"))["schema"]))

        newer = _register(url, "flowshop.requests-value", json.dumps(schema))
        result = ask(newer)
        expect(result["status"] == "BREACHED" and "'plant'" in str(result["warnings"]), f"the answer was {result}")
        older = ask(newer, 2)
        expect(older["status"] == "FEASIBLE" and "breaches" not in older, f"the answer in version 2 was {older}")
        unknown = ask(999_999)
        expect("UNKNOWN_SCHEMA" in str(unknown["errors"]), f"the answer to an unknown id was {unknown}")
    return f"Apicurio {VERSION}: a newer schema is resolved and answered in versions 3 and 2; an unknown id is rejected"


def start(stack: Stack) -> str:
    """Returns the URL of its Confluent API."""
    if not any(HOME.rglob("*-runner.jar")):
        run("mvn", "--batch-mode", "--quiet", "dependency:copy", f"-DoutputDirectory={HOME}",
            f"-Dartifact=io.apicurio:apicurio-registry-app:{VERSION}:tar.gz:all")
        with tarfile.open(next(HOME.glob("*.tar.gz"))) as archive:
            archive.extractall(HOME)
    port = free_port()
    url = f"http://127.0.0.1:{port}/apis/ccompat/v6"
    stack.start("registry", "java", "-Dquarkus.http.host=127.0.0.1", f"-Dquarkus.http.port={port}",
                "-jar", next(HOME.rglob("*-runner.jar")), ready=f"{url}/subjects")
    return url


def _register(url: str, subject: str, schema: str) -> int:
    return int(json.loads(_send("POST", f"{url}/subjects/{subject}/versions", {"schema": schema}))["id"])


def _send(method: str, url: str, body: dict[str, str]) -> str:
    headers = {"Content-Type": "application/vnd.schemaregistry.v1+json"}
    return fetch(urllib.request.Request(url, json.dumps(body).encode(), headers, method=method))
