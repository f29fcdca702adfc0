"""Sends to Medplum's own FHIR router behind a loopback port. Run it with `./run interop`."""

import base64
import json
import os
import subprocess
import tempfile
import unittest
import urllib.request
from pathlib import Path


class Medplum(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        server = cls.enterClassContext(subprocess.Popen(["node", os.environ["FHIR_SERVER"]], stdout=subprocess.PIPE, text=True))
        cls.addClassCleanup(server.terminate)
        cls.origin = f"http://127.0.0.1:{int(server.stdout.readline())}"

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.control(reset=True)
        self.add_patient_with_reading("db")

    def request(self, method: str, path: str, body: dict | None = None) -> dict:
        request = urllib.request.Request(self.origin + path, body and json.dumps(body).encode(), method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            return json.load(response)

    def control(self, **changes: object) -> dict:
        return self.request("PUT", "/control", {"reset": False} | changes)

    def search(self, query: str) -> list:
        return [entry["resource"] for entry in self.request("GET", "/fhir/" + query).get("entry", [])]

    def pressures(self) -> list:
        return [(each["status"], each["component"][0]["valueQuantity"]["value"]) for each in self.search("Observation?code=85354-9")]

    def cli(self, *arguments: str, db: str = "db", exit_code: int = 0) -> dict:
        call = subprocess.run([os.environ["SPHYGMA_CLI"], *arguments, "--db", db, "--json"], cwd=self.folder, text=True, capture_output=True,
                              env=os.environ | {"XDG_STATE_HOME": str(self.folder), "XDG_DATA_HOME": str(self.folder)})
        self.assertEqual(call.returncode, exit_code, call.stdout + call.stderr)
        return json.loads(call.stdout)

    def add_patient_with_reading(self, db: str, born: str = "1958-02-01") -> None:
        self.cli("patient", "add", "--id", "007", "--family", "Müßig", "--born", born, db=db)
        self.cli("reading", "add", "--patient", "007", "--at", "2025-03-01T08:30+01:00", "182/82", "--pulse", "64",
                 "--posture", "standing", db=db)

    def send(self, *options: str, **expected: object) -> dict:
        return self.cli("send", "--patient", "007", "--to", self.origin + "/fhir", *options, **expected)

    def test_correction_and_withdrawal_replace_the_observation(self) -> None:
        self.send()
        self.assertEqual(self.pressures(), [("final", 182)])
        self.cli("reading", "amend", "1", "--pressure", "128/82", "--posture", "sitting", "--reason", "digits swapped")
        self.send()
        self.assertEqual(self.pressures(), [("amended", 128)])
        observation = self.search("Observation?code=85354-9")[0]
        self.assertEqual(observation["extension"][0]["valueCodeableConcept"]["coding"][0]["code"], "33586001")
        self.assertNotIn("tag", observation["meta"])
        self.assertEqual(observation["subject"]["reference"], "Patient/" + self.search("Patient")[0]["id"])
        self.cli("reading", "withdraw", "1", "--reason", "sleeve")
        self.send()
        self.assertEqual([each["status"] for each in self.search("Observation")], ["entered-in-error"] * 2)

    def test_retry_adds_no_copy(self) -> None:
        self.control(answersToDrop=2)
        self.send(exit_code=1)
        self.send(exit_code=1)
        self.assertEqual(self.send()["delivered"], 1)
        self.assertEqual((self.pressures(), len(self.search("Patient"))), ([("final", 182)], 1))

    def test_withdrawal_follows_erasure(self) -> None:
        self.send()
        self.cli("reading", "withdraw", "1", "--reason", "sleeve")
        self.cli("patient", "erase", "--id", "007", "--confirm", "007")
        self.cli("send", "--to", self.origin + "/fhir")
        self.assertEqual(self.pressures(), [("entered-in-error", 182)])

    def test_each_database_has_its_own_patients(self) -> None:
        self.add_patient_with_reading("other")
        self.send()
        self.send(db="other")
        self.assertEqual(len({each["subject"]["reference"] for each in self.search("Observation")}), 2)

    def test_other_date_of_birth_is_refused(self) -> None:
        self.add_patient_with_reading("other", born="1985-02-01")
        for db in ("db", "other"):
            self.cli("settings", "--issuer", "urn:oid:1.2.3", db=db)
        self.send()
        self.assertIn("different date of birth", self.send(db="other", exit_code=1)["error"]["message"])
        self.assertEqual(len(self.pressures()), 1)

        self.cli("patient", "edit", "--id", "007", "--new-id", "070", "--reason", "digits swapped", db="other")
        self.cli("send", "--to", self.origin + "/fhir", db="other")
        self.assertEqual((self.pressures(), len(self.search("Patient"))), ([("final", 182)] * 2, 2))

    def test_client_secret_gets_tokens_as_they_expire(self) -> None:
        self.cli("reading", "add", "--patient", "007", "128/82")
        self.control(secret="s3:cr+et")
        (self.folder / "secret").write_text("wrong\n")
        options = ("--client-id", "ward", "--client-secret-file", "secret", "--token-url", self.origin + "/token")
        self.assertIn("invalid_client", self.send(*options, exit_code=1)["error"]["message"])
        (self.folder / "secret").write_text("s3:cr+et\r\n")
        self.assertEqual(self.send(*options)["delivered"], 2)
        self.assertEqual(self.control()["tokensIssued"], 2)

    def test_smart_backend_services_accept_both_algorithms(self) -> None:
        for algorithm in (["RSA"], ["EC", "-pkeyopt", "ec_paramgen_curve:P-384"]):
            with self.subTest(algorithm[0]):
                subprocess.run(["openssl", "genpkey", "-quiet", "-out", "key", "-algorithm", *algorithm], cwd=self.folder, check=True)
                self.control(publicKey=subprocess.check_output(["openssl", "pkey", "-in", "key", "-pubout"], cwd=self.folder, text=True))
                self.cli("reading", "add", "--patient", "007", "128/82")
                self.assertEqual(self.send("--client-id", "ward", "--key-file", "key", "--key-id", "key 1")["queued"], 0)

    def test_signed_report_is_sent_corrected_and_withdrawn(self) -> None:
        self.cli("settings", "--receiver", self.origin + "/fhir", "--auto-send", "on")
        (self.folder / "beats.csv").write_text("rr_ms,sbp_mmHg\n" + "".join(f"{700 + 5 * i},{100 + i}\n" for i in range(80)))
        self.cli("study", "add", "beats.csv", "--patient", "007", "--at", "2025-03-01T09:00+01:00")
        for step, status in ((("sign", "1", "--finding", "Preserved."), "final"), (("correct", "1", "--reason", "typo"), "final"),
                             (("sign", "1", "--finding", "Reduced."), "amended")):
            self.cli("study", *step)
            self.cli("send")
            self.assertEqual([each["docStatus"] for each in self.search("DocumentReference")], [status])
        pdf = base64.b64decode(self.search("DocumentReference")[0]["content"][0]["attachment"]["data"])
        self.assertIn(b"Reduced.", subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout)
        self.cli("study", "withdraw", "1", "--reason", "wrong patient")
        self.cli("send")
        self.assertEqual([each["status"] for each in self.search("DocumentReference")], ["entered-in-error"])


if __name__ == "__main__":
    unittest.main()
