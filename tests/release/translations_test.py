"""Every text in the source has its German and French translations, and its English plural forms."""
import pathlib
import re
import shutil
import subprocess
import tempfile
import unittest
from xml.etree import ElementTree

FOLDER = pathlib.Path(__file__).resolve().parents[2] / "translations"


def is_of_messages(context):
    return context.findtext("name") in ("Message", "sphygma::Message")


def faults_in(catalogue):
    # The program looks in both contexts of Message, since each version of lupdate splits them differently.
    committed = {message.findtext("source"): message.find("translation")
                 for context in filter(is_of_messages, ElementTree.parse(FOLDER / pathlib.Path(catalogue).name).getroot())
                 for message in context.findall("message")}
    for context in ElementTree.parse(catalogue).getroot():
        name = context.findtext("name")
        # Elsewhere lupdate has mistaken the class, and the program would not find the text.
        if not is_of_messages(context) and not re.fullmatch(r"sphygma::ui::\w+", name):
            yield f"{name}: no such context"
        for message in context.findall("message"):
            source, translation = message.findtext("source"), message.find("translation")
            if is_of_messages(context):
                translation = committed.get(source, translation)
            for text in [form.text for form in translation.findall("numerusform") or [translation]]:
                if translation.get("type") or not text:
                    yield f"{name}: not translated: {source}"
                elif set(re.findall(r"%[1-9]", text)) != set(re.findall(r"%[1-9]", source)):
                    yield f"{name}: other places: {text}"
                elif text.count("&") > source.count("&"):
                    yield f"{name}: a key too many: {text}"


class Translations(unittest.TestCase):
    def test_are_complete(self):
        for language in ("de", "en", "fr"):
            with self.subTest(language), tempfile.TemporaryDirectory() as scratch:
                catalogue = shutil.copy(FOLDER / f"sphygma_{language}.ts", scratch)
                subprocess.run([FOLDER / "update", catalogue], check=True)
                self.assertEqual("\n".join(faults_in(catalogue)), "", "Run translations/update, and translate these.")

    def test_the_check_finds_a_text_that_a_catalogue_lacks(self):
        with tempfile.TemporaryDirectory() as scratch:
            catalogue = pathlib.Path(scratch) / "sphygma_de.ts"
            whole = (FOLDER / catalogue.name).read_text()
            catalogue.write_text(whole.replace("<source>Dark theme</source>", "<source>Gone</source>"))
            subprocess.run([FOLDER / "update", catalogue], check=True)
            self.assertIn("sphygma::ui::NavigationBar: not translated: Dark theme", list(faults_in(catalogue)))


unittest.main()
