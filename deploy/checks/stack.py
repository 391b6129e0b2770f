"""Starts and stops the real programs that the checks run against."""
import os
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FLOWSHOP = str(ROOT / "flowshop")
LOGS = ROOT / "target" / "deploy-check"


class CheckFailed(Exception):
    pass


def expect(condition: object, otherwise: str) -> None:
    if not condition:
        raise CheckFailed(otherwise)


def run(*command: object, stdin: str = "", cwd: Path = ROOT) -> str:
    try:
        done = subprocess.run(_words(command), input=stdin, cwd=cwd, capture_output=True, text=True, timeout=300)
    except (FileNotFoundError, subprocess.TimeoutExpired) as error:
        raise CheckFailed(str(error)) from error
    expect(done.returncode == 0, f"{command[0]} ended with {done.returncode}\n{(done.stdout + done.stderr)[-3000:]}")
    return done.stdout


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def fetch(request: str | urllib.request.Request) -> str:
    with urllib.request.urlopen(request, timeout=30) as response:
        return str(response.read().decode())


def wait_for(what: str, probe: Callable[[], object], seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        try:
            if probe():
                return
        except OSError:
            pass  # Not listening or not ready yet.
        time.sleep(0.3)
    raise CheckFailed(f"gave up waiting for {what}; the logs are in {LOGS}")


class Stack(ExitStack):
    """Processes and a scratch folder, all gone when the block ends."""

    def __init__(self) -> None:
        super().__init__()
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory()))
        run(FLOWSHOP, "--version")  # Builds the jar once, rather than in several processes at a time.

    def start(self, name: str, *command: object, ready: str, env: dict[str, str] | None = None) -> None:
        """Starts a server, and waits until the URL answers."""
        process = self.spawn(name, command, env or {})

        def answers() -> bool:
            expect(process.poll() is None, f"{name} ended with {process.returncode}; see {LOGS / name}.log")
            return fetch(ready) is not None

        wait_for(name, answers)

    def broker(self) -> str:
        port = free_port()
        self.spawn("broker", (FLOWSHOP, "broker", "--port", port), {})
        return f"127.0.0.1:{port}"

    def worker(self, name: str, env: dict[str, str]) -> str:
        """Starts a worker from environment variables alone, and returns where it serves HTTP."""
        port = free_port()
        local = {"FLOWSHOP_HTTP_HOST": "127.0.0.1", "FLOWSHOP_HTTP_PORT": str(port)}
        self.start(name, FLOWSHOP, "worker", ready=f"http://127.0.0.1:{port}/health/ready", env=env | local)
        return f"127.0.0.1:{port}"

    def dev(self, *options: str) -> str:
        kafka, http = free_port(), free_port()
        ports = ("--port", kafka, "--http-port", http, "--console-port", 0)
        self.start("dev", FLOWSHOP, "dev", *ports, *options, ready=f"http://127.0.0.1:{http}/health/ready")
        return f"127.0.0.1:{kafka}"

    def spawn(self, name: str, command: tuple[object, ...], env: dict[str, str]) -> "subprocess.Popen[bytes]":
        LOGS.mkdir(parents=True, exist_ok=True)
        log = self.enter_context((LOGS / f"{name}.log").open("wb"))
        try:
            process = subprocess.Popen(_words(command), env=os.environ | env, stdout=log, stderr=log, cwd=self.folder)
        except FileNotFoundError as error:
            raise CheckFailed(str(error)) from error
        self.callback(_stop, process)
        return process


def _words(command: tuple[object, ...]) -> list[str]:
    return [str(word) for word in command]


def _stop(process: "subprocess.Popen[bytes]") -> None:
    process.terminate()
    try:
        process.wait(30)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def submit(servers: str, *options: str) -> None:
    """Sends the example shops, and fails unless each gets a schedule."""
    files = sorted((ROOT / "examples" / "requests").glob("*.json"))
    run(FLOWSHOP, "submit", *files, "--bootstrap-servers", servers, *options)
