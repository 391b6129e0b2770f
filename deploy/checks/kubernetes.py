"""Applies the manifests to a real API server. No controller or node runs, so no pod starts."""
import json
import secrets
from collections.abc import Callable
from typing import Any

import yaml

from .stack import ROOT, CheckFailed, Stack, expect, free_port, run, wait_for

DEPLOY = ROOT / "deploy"

# Their operators are not here, so these kinds are declared without a schema.
FOREIGN_KINDS = {"ScaledObject": "keda.sh/v1alpha1", "TriggerAuthentication": "keda.sh/v1alpha1",
                 "PodMonitor": "monitoring.coreos.com/v1"}

Kubectl = Callable[..., str]


def check() -> str:
    with Stack() as stack:
        kubectl = _start_api_server(stack)
        for kind, api in FOREIGN_KINDS.items():
            kubectl("apply", "-f", "-", stdin=json.dumps(_definition(kind, api)))
        kubectl("wait", "--for=condition=Established", "crd", "--all")
        count = sum(_apply(kubectl, folder) for folder in ("kubernetes", "kubernetes-secured"))
        _expect_strictness(kubectl)
        version = json.loads(kubectl("version", "-o", "json"))["serverVersion"]["gitVersion"]
    return f"Kubernetes {version} takes {count} objects, plain and secured, and admits their pods as restricted"


def _apply(kubectl: Kubectl, folder: str) -> int:
    """Into a namespace of the folder's name, with the strictest Pod Security Standard."""
    kubectl("create", "namespace", folder)
    kubectl("label", "namespace", folder, "pod-security.kubernetes.io/enforce=restricted")
    strictly = ("apply", "--namespace", folder, "--validate=strict", "--warnings-as-errors")
    applied = kubectl(*strictly, "-k", DEPLOY / folder)
    applied += kubectl(*strictly, "-f", DEPLOY / "kubernetes" / "podmonitor.yaml")

    def stored(kind: str) -> Any:
        return json.loads(kubectl("get", kind, "--namespace", folder, "-o", "json"))["items"]

    [monitor] = stored("podmonitors")
    for lane in stored("statefulsets"):
        pod = lane["spec"]["template"]
        labels, [container] = pod["metadata"]["labels"], pod["spec"]["containers"]
        pod["metadata"]["name"] = lane["metadata"]["name"] + "-0"
        kubectl(*strictly, "--dry-run=server", "-f", "-", stdin=json.dumps({"apiVersion": "v1", "kind": "Pod"} | pod))
        expect(container["envFrom"][0]["configMapRef"]["name"] in [
            settings["metadata"]["name"] for settings in stored("configmaps")], "a pod's ConfigMap is missing")
        expect(_selects(monitor, labels) and labels[monitor["spec"]["jobLabel"]] == "flowshop"
               and monitor["spec"]["podMetricsEndpoints"][0]["port"] == container["ports"][0]["name"],
               "the PodMonitor does not scrape a lane as the job flowshop")
        expect([budget["spec"].get("unhealthyPodEvictionPolicy") for budget in stored("poddisruptionbudgets")
                if _selects(budget, labels)] == ["AlwaysAllow"], "a lane has no budget that lets an unready pod go")
    return len(applied.splitlines())


def _selects(resource: Any, labels: dict[str, str]) -> bool:
    return bool(resource["spec"]["selector"]["matchLabels"].items() <= labels.items())


def _expect_strictness(kubectl: Kubectl) -> None:
    misspelt = (DEPLOY / "kubernetes" / "service.yaml").read_text().replace("publishNotReady", "publishUnready")
    try:
        kubectl("apply", "--validate=strict", "-f", "-", stdin=misspelt)
    except CheckFailed as refusal:
        expect("unknown field" in str(refusal), str(refusal))
    else:
        raise CheckFailed("the server took a field that does not exist")


def _definition(kind: str, api: str) -> dict[str, object]:
    group, version = api.split("/")
    schema = {"openAPIV3Schema": {"type": "object", "x-kubernetes-preserve-unknown-fields": True}}
    return {"apiVersion": "apiextensions.k8s.io/v1", "kind": "CustomResourceDefinition",
            "metadata": {"name": f"{kind.lower()}s.{group}"},
            "spec": {"group": group, "scope": "Namespaced", "names": {"kind": kind, "plural": f"{kind.lower()}s"},
                     "versions": [{"name": version, "served": True, "storage": True, "schema": schema}]}}


def _start_api_server(stack: Stack) -> Kubectl:
    """Returns a kubectl that knows only this server, whatever cluster its user has."""
    etcd, peer, port = f"http://127.0.0.1:{free_port()}", f"http://127.0.0.1:{free_port()}", free_port()
    stack.start("etcd", "etcd", "--data-dir=etcd", f"--listen-client-urls={etcd}", f"--advertise-client-urls={etcd}",
                f"--listen-peer-urls={peer}", f"--initial-advertise-peer-urls={peer}",
                f"--initial-cluster=default={peer}", ready=f"{etcd}/health")
    token = secrets.token_hex()
    (stack.folder / "tokens.csv").write_text(f"{token},check,check,system:masters\n")
    run("openssl", "genrsa", "-out", stack.folder / "accounts.key", 2048)
    stack.spawn("kube-apiserver", (
        "kube-apiserver", f"--etcd-servers={etcd}", "--bind-address=127.0.0.1", "--advertise-address=127.0.0.1",
        f"--secure-port={port}", "--endpoint-reconciler-type=none", "--cert-dir=certs", "--token-auth-file=tokens.csv",
        "--authorization-mode=RBAC", "--service-cluster-ip-range=10.96.0.0/24", "--service-account-issuer=check",
        "--service-account-key-file=accounts.key", "--service-account-signing-key-file=accounts.key",
        "--disable-admission-plugins=ServiceAccount"), {})  # A controller would make the accounts.
    config = stack.folder / "kubeconfig"
    config.write_text(yaml.safe_dump({
        "apiVersion": "v1", "kind": "Config", "current-context": "check",
        "clusters": [{"name": "check", "cluster": {"server": f"https://127.0.0.1:{port}",
                                                   "certificate-authority": "certs/apiserver.crt"}}],
        "users": [{"name": "check", "user": {"token": token}}],
        "contexts": [{"name": "check", "context": {"cluster": "check", "user": "check"}}]}))

    def kubectl(*arguments: object, stdin: str = "") -> str:
        return run("kubectl", f"--kubeconfig={config}", f"--cache-dir={stack.folder}/cache", *arguments, stdin=stdin)

    def is_ready() -> bool:
        try:
            return kubectl("get", "--raw", "/readyz") == "ok"
        except CheckFailed:
            return False

    wait_for("the API server", is_ready)
    return kubectl
