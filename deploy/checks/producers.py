"""The example producers, and kcat, against flowshop dev."""
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

from confluent_kafka.admin import AdminClient, ConfigResource

from .stack import FLOWSHOP, LOGS, ROOT, CheckFailed, Stack, expect, run, wait_for

EXAMPLES = ROOT / "examples"
PYTHON = (sys.executable, EXAMPLES / "python" / "send_request.py")
NODE = ("node", EXAMPLES / "node" / "send-request.js")
OLDER_CLIENTS = ("3.9.1", "4.0.0")
REQUEST = EXAMPLES / "requests" / "paint-factory.json"


def check() -> str:
    run("npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts", cwd=EXAMPLES / "node")
    with Stack() as stack:
        # Without a time limit a request always gets the same schedule, so the makespans must agree.
        request = json.loads(REQUEST.read_text()) | {"timeLimitMs": None}
        file = stack.folder / "request.json"
        file.write_text(json.dumps(request))
        makespan = json.loads(run(FLOWSHOP, "solve", file, "--format", "json"))["makespan"]
        with Stack() as avro:
            servers = avro.dev()
            _expect_makespan(run(*PYTHON, file, servers), makespan)
            _expect_makespan(run(*NODE, file, servers), makespan)
            loop = EXAMPLES / "python" / "follow_the_floor.py"
            morning = run(sys.executable, loop, servers)
            expect("At 150: BREACHED" in morning and morning == run(sys.executable, loop), f"Python printed {morning}")
            for classpath in ("target/flowshop.jar", *(_library_with(stack, version) for version in OLDER_CLIENTS)):
                java = run("java", "-cp", f"{classpath}:examples/java", "examples/java/SendRequest.java", servers)
                expect(re.match(r"from-java: OPTIMAL, makespan \d+", java), f"Java printed {java[:500]}")
            hard = stack.folder / "hard.json"
            hard.write_text(json.dumps(_hard_request()))
            _expect_stop(avro, "python", *PYTHON, hard, servers)
            _expect_stop(avro, "node", *NODE, hard, servers)
            _expect_stop(avro, "submit", FLOWSHOP, "submit", hard, "--format=json", "--bootstrap-servers", servers)
            _expect_codec_error(file, servers)
        servers = stack.dev("--result-format", "json")
        run("kcat", "-P", "-b", servers, "-t", "flowshop.requests", file)
        result = run("kcat", "-C", "-b", servers, "-t", "flowshop.schedules", "-c", 1,
                     "-X", "isolation.level=read_committed")
        expect(json.loads(result)["makespan"] == makespan, f"kcat read {result}")
    return ("Java, with three versions of Kafka's clients, Python and Node get their schedules in Avro,"
            " and kcat in JSON; Python, Node and submit follow a search and stop it")


def _expect_makespan(output: str, makespan: int) -> None:
    expect(output.splitlines()[0].endswith(f", makespan {makespan}"), f"expected a makespan of {makespan}: {output}")


def _library_with(stack: Stack, clients: str) -> str:
    """The classpath of a program whose framework forces an older kafka-clients on the library."""
    listed = stack.folder / "classpath"
    maven = ("mvn", "--batch-mode", "--quiet")
    if not listed.exists():
        run(*maven, "dependency:build-classpath", "-DincludeScope=runtime", f"-Dmdep.outputFile={listed}")
    run(*maven, "dependency:copy", f"-Dartifact=org.apache.kafka:kafka-clients:{clients}",
        f"-DoutputDirectory={stack.folder}")
    others = [jar for jar in listed.read_text().split(os.pathsep) if not Path(jar).name.startswith("kafka")]
    return os.pathsep.join(["target/launcher/classes", str(stack.folder / f"kafka-clients-{clients}.jar"), *others])


def _hard_request() -> dict[str, object]:
    """A search of ten minutes that is not proven optimal before."""
    machines = [f"M{stage}" for stage in range(15)]
    return {"requestId": "hard", "timeLimitMs": 600_000,
            "stages": [{"name": name, "machines": [{"name": name}]} for name in machines],
            "jobs": [{"id": f"J{job}", "options": [{"machine": name, "duration": pow(job + 2, stage + 2, 97) + 1}
                                                   for stage, name in enumerate(machines)]} for job in range(40)]}


def _expect_stop(stack: Stack, name: str, *command: object) -> None:
    process, log = stack.spawn(name, command, {}), LOGS / f"{name}.log"
    wait_for(f"an interim plan in {name}", lambda: "makespan" in log.read_text().lower(), seconds=30)
    process.send_signal(signal.SIGINT)
    wait_for(f"{name} to end on Ctrl-C", lambda: process.poll() is not None, seconds=30)
    expect(process.returncode == 0 and "STOPPED" in log.read_text(), f"{name} gave no best schedule; see {log}")


def _expect_codec_error(file: Path, servers: str) -> None:
    admin = AdminClient({"bootstrap.servers": servers})
    topic = ConfigResource("topic", "flowshop.schedules", {"compression.type": "lz4"})
    admin.alter_configs([topic])[topic].result()
    try:
        ended = subprocess.run([*map(str, NODE), str(file), servers], capture_output=True, text=True, timeout=30)
    except subprocess.TimeoutExpired as error:
        raise CheckFailed("Node waits in silence on a topic in lz4") from error
    expect(ended.returncode != 0 and "LZ4" in ended.stderr, f"on a topic in lz4, Node printed {ended.stderr[-500:]}")
