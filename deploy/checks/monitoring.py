"""The alert rules under promtool, and the dashboard's queries against a Prometheus that scrapes a loaded worker."""
import json
import re
import urllib.parse
from typing import Any

import yaml

from .stack import ROOT, Stack, expect, fetch, free_port, run, submit, wait_for

PROMETHEUS = ROOT / "deploy" / "prometheus"

# Only a request with a plan in force has changes to count.
REPLAN = {"requestId": "replan", "stages": [{"name": "s", "machines": [{"name": "M"}]}], "jobs": [
    {"id": "j", "options": [{"machine": "M", "duration": 1}], "planned": [{"machine": "M", "start": 0}]}]}


def check_alerts() -> str:
    run("promtool", "check", "config", PROMETHEUS / "prometheus.yml")
    run("promtool", "test", "rules", PROMETHEUS / "alerts.test.yml")
    tests = yaml.safe_load((PROMETHEUS / "alerts.test.yml").read_text())["tests"]
    shown = {(case["alertname"], bool(case["exp_alerts"])) for test in tests for case in test["alert_rule_test"]}
    runbook = (ROOT / "docs" / "monitoring.md").read_text()
    names = [rule["alert"] for rule in _rules()]
    for name in names:
        expect({(name, True), (name, False)} <= shown, f"{name} is not tested both firing and quiet")
        expect(f"### {name}\n" in runbook, f"docs/monitoring.md does not say what to do about {name}")
    return f"{len(names)} alerts, each firing, quiet and documented"


def check_dashboard() -> str:
    dashboard = json.loads((ROOT / "deploy" / "grafana" / "dashboards" / "flowshop.json").read_text())
    queries = [target["expr"].replace("$__rate_interval", "5m").replace("$plant", ".*")
               for panel in dashboard["panels"] for target in panel.get("targets", [])]
    meters = sorted({name for rule in _rules() for name in re.findall(r"flowshop_\w+", rule["expr"])})
    with Stack() as stack:
        servers = stack.broker()
        settings = {"FLOWSHOP_BOOTSTRAP_SERVERS": servers, "FLOWSHOP_PLANT_PATTERN": "^[a-z]+"}
        prometheus = _start_prometheus(stack, stack.worker("worker", settings))
        wait_for("a scrape", lambda: _has_data(prometheus, "flowshop_ready"))
        for limit in ("0ms", "300ms", "300ms"):
            submit(servers, "--time-limit", limit)
            run("kcat", "-P", "-b", servers, "-t", "flowshop.requests", stdin="not a request\n")
            run("kcat", "-P", "-b", servers, "-t", "flowshop.requests", stdin=json.dumps(REPLAN))
        for query in [*queries, *meters, _scaling_query()]:
            wait_for(f"data from {query}", lambda: _has_data(prometheus, query), seconds=15)
    return f"all {len(queries)} queries, the {len(meters)} meters that the alerts use, and KEDA's query return data"


def _scaling_query() -> Any:
    *_, scaler = yaml.safe_load_all((ROOT / "deploy" / "kubernetes" / "search.yaml").read_text())
    return scaler["spec"]["triggers"][0]["metadata"]["query"]


def _rules() -> Any:
    return yaml.safe_load((PROMETHEUS / "alerts.yml").read_text())["groups"][0]["rules"]


def _start_prometheus(stack: Stack, worker: str) -> str:
    """Runs the real configuration, with the worker's address in place of Compose's DNS."""
    config = yaml.safe_load((PROMETHEUS / "prometheus.yml").read_text())
    config["global"]["scrape_interval"] = "1s"
    config["rule_files"] = [str(PROMETHEUS / file) for file in config["rule_files"]]
    job = config["scrape_configs"][0]
    del job["dns_sd_configs"]
    job["static_configs"] = [{"targets": [worker]}]
    (stack.folder / "prometheus.yml").write_text(yaml.safe_dump(config))
    address = f"127.0.0.1:{free_port()}"
    stack.start("prometheus", "prometheus", "--config.file=prometheus.yml", "--storage.tsdb.path=samples",
                f"--web.listen-address={address}", ready=f"http://{address}/-/ready")
    return address


def _has_data(prometheus: str, query: str) -> bool:
    answer = json.loads(fetch(f"http://{prometheus}/api/v1/query?{urllib.parse.urlencode({'query': query})}"))
    return any(series["value"][1] != "NaN" for series in answer["data"]["result"])
