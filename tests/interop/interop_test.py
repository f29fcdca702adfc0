"""Sphygma's files and messages, read and written by programs that others wrote. Run it with `./run interop`."""

import base64
import csv
import datetime
import http.server
import json
import os
import socketserver
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

import hl7
import openpyxl

NOTE = 'a|b^c~d\\e&f\n"g", Müßig'


def is_valid_fhir(bundle: dict) -> subprocess.CompletedProcess:
    return subprocess.run(["node", os.environ["FHIR_VALIDATOR"]], input=json.dumps(bundle), text=True, capture_output=True)


class MllpReceiver(socketserver.BaseRequestHandler):
    def handle(self) -> None:
        frame = b""
        while chunk := self.request.recv(4096):
            frame += chunk
            if frame.endswith(b"\x1c\r"):
                message = hl7.parse(frame[1:-2].decode())
                self.server.received.append(message)
                self.request.sendall(b"\x0b" + str(message.create_ack()).encode() + b"\x1c\r")
                frame = b""


class FhirReceiver(http.server.BaseHTTPRequestHandler):
    """It offers no search, so it answers a GET request with status 501."""

    def log_message(self, *arguments: object) -> None:
        pass

    def do_POST(self) -> None:
        bundle = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.received.append(bundle)
        entries = [{"response": {"status": "200 OK"}} for _ in bundle["entry"]]
        self.send_response_only(200)
        self.end_headers()
        self.wfile.write(json.dumps({"resourceType": "Bundle", "type": "transaction-response", "entry": entries}).encode())


class Interop(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.cli("patient", "add", "--id", "007", "--family", "Müßig", "--given", "Ada", "--born", "1958-02-01", "--sex", "f")
        self.cli("reading", "add", "--patient", "007", "--at", "2025-03-01T08:30+01:00", "128/82", "--pulse", "64",
                 "--arm", "left", "--note", NOTE)
        self.cli("reading", "add", "--patient", "007", "--at", "2025-03-02T08:30+01:00", "141/92", "--note", "=1+1")

    def cli(self, *arguments: str) -> dict:
        call = subprocess.run([os.environ["SPHYGMA_CLI"], *arguments, "--db", "db", "--json"], cwd=self.folder, text=True,
                              capture_output=True, env=os.environ | {"XDG_STATE_HOME": str(self.folder)})
        self.assertEqual(call.returncode, 0, call.stderr)
        return json.loads(call.stdout)

    def exported(self, form: str) -> str:
        self.cli("export", "--patient", "007", "--format", form, "--out", "out")
        return (self.folder / "out").read_bytes().decode("utf-8-sig")

    def send_and_correct(self, handler: type, scheme: str) -> list:
        """Gives both results, and then the correction of the first."""
        with socketserver.TCPServer(("127.0.0.1", 0), handler) as server:
            server.received = []
            threading.Thread(target=server.serve_forever, daemon=True).start()
            send = ("send", "--patient", "007", "--to", f"{scheme}://127.0.0.1:{server.server_address[1]}")
            self.assertEqual([self.cli(*send)[key] for key in ("delivered", "queued")], [2, 0])
            self.cli("reading", "amend", "1", "--pressure", "138/82", "--reason", "misread")
            self.assertEqual(self.cli(*send)["delivered"], 1)
            server.shutdown()
            return server.received

    def test_hl7_has_the_same_values(self) -> None:
        message = hl7.parse(self.exported("hl7"))
        values = [(str(obx[3]).split("^")[0], str(obx[5])) for obx in message.segments("OBX") if str(obx[2]) == "NM"]
        self.assertEqual(values, [("150021", "128"), ("150022", "82"), ("149546", "64"), ("150021", "141"), ("150022", "92")])
        self.assertEqual([message[key] for key in ("MSH.9.1.2", "MSH.12", "PID.3.1.1", "PID.5.1.1")], ["R01", "2.6", "007", "Müßig"])
        self.assertEqual(message.unescape(str(message.segment("NTE")[3]), {".br": "\n"}), NOTE)
        self.assertEqual(hl7.parse_datetime(message["OBR.7"]), datetime.datetime.fromisoformat("2025-03-01T07:30Z"))

    def test_other_vital_signs_are_exported(self) -> None:
        self.cli("reading", "add", "--patient", "007", "--at", "2025-03-03T08:30+01:00", "--pulse", "88", "--spo2", "94",
                 "--temperature", "37.4", "--respiratory-rate", "18", "--weight", "70", "--height", "175", "--oxygen",
                 "--consciousness", "voice")
        expected = [88, 94, 37.4, 18, 70, 175, 22.9]
        segments = hl7.parse(self.exported("hl7")).segments("OBX")
        self.assertEqual([float(str(obx[5])) for obx in segments if str(obx[2]) == "NM"][5:], expected)
        self.assertEqual([str(obx[5]).split("^")[0] for obx in segments if str(obx[2]) == "CWE"], ["Y", "voice"])
        bundle = json.loads(self.exported("fhir"))
        self.assertEqual(is_valid_fhir(bundle).stderr, "")
        resources = [entry["resource"] for entry in bundle["entry"]]
        self.assertEqual([each["valueQuantity"]["value"] for each in resources if "valueQuantity" in each][1:], expected)

    def test_hl7_is_acknowledged_and_corrected(self) -> None:
        messages = self.send_and_correct(MllpReceiver, "mllp")
        self.assertEqual([(each["OBX4.5"], each["OBX4.11"]) for each in messages], [("128", "F"), ("141", "F"), ("138", "C")])

    def test_fhir_is_valid_with_the_same_values(self) -> None:
        bundle = json.loads(self.exported("fhir"))
        self.assertEqual(is_valid_fhir(bundle).stderr, "")
        patient, pressure, pulse, _, document = (entry["resource"] for entry in bundle["entry"])
        self.assertEqual(patient["name"][0]["family"], "Müßig")
        self.assertEqual([part["valueQuantity"]["value"] for part in [*pressure["component"], pulse]], [128, 82, 64])
        self.assertEqual(pressure["note"][0]["text"], NOTE)
        pdf = base64.b64decode(document["content"][0]["attachment"]["data"])
        self.assertIn(b"128/82", subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout)

        del pressure["component"][1]
        self.assertNotEqual(is_valid_fhir(bundle).returncode, 0, "The validator must notice a missing diastolic pressure")

    def test_fhir_transactions_are_valid_and_correct_the_same_observation(self) -> None:
        first, _, correction = self.send_and_correct(FhirReceiver, "http")
        self.assertEqual(is_valid_fhir(correction).stderr, "")
        self.assertEqual(correction["entry"][1]["resource"]["status"], "amended")
        self.assertEqual(correction["entry"][1]["request"], first["entry"][1]["request"])

    def test_csv_holds_no_formula(self) -> None:
        rows = csv.DictReader(self.exported("csv").splitlines(keepends=True))
        self.assertEqual([row["note"] for row in rows], [NOTE, "'=1+1"])

    def test_a_workbook_is_imported(self) -> None:
        book = openpyxl.Workbook()
        book.active.append(["Notes for the doctor"])
        sheet = book.create_sheet("März")
        for row in (["Blutdruck"], [], ["Datum", "Uhrzeit", "SYS", "DIA", "Notiz"],
                    [datetime.date(2025, 3, 4), datetime.time(19, 5), 135, 85, NOTE]):
            sheet.append(row)
        book.save(self.folder / "diary.xlsx")
        self.assertEqual(self.cli("import", "diary.xlsx", "--patient", "007")["rejected"], [])
        reading = self.cli("readings", "--patient", "007")["readings"][2]
        self.assertEqual((reading["at"][:16], reading["systolic"], reading["note"]), ("2025-03-04T19:05", 135, NOTE))

    def test_imports_patient_list_from_workbook(self):
        book = openpyxl.Workbook()
        for row in (["Ambulanz"], ["Nummer", "Nachname", "Vorname", "Geburtsdatum"],
                    [4711, "Müller", "Eva", datetime.date(1961, 2, 3)], ["0815", "Bad", "Date", "31.02.1961"]):
            book.active.append(row)
        book.save(self.folder / "list.xlsx")
        self.assertEqual([row["line"] for row in self.cli("patient", "import", "list.xlsx")["rejected"]], [4])
        patients = {patient["id"]: patient for patient in self.cli("patient", "list")["patients"]}
        self.assertEqual((patients["4711"]["family"], patients["4711"]["born"]), ("Müller", "1961-02-03"))


if __name__ == "__main__":
    unittest.main()
