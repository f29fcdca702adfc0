#include "app/exchange/formats/hl7.h"
#include "app/exchange/gdt/folder.h"
#include "tests/support/matchers.h"
#include "tests/support/mock_receiver.h"
#include "tests/support/records_helpers.h"

namespace sphygma::exchange {
namespace {

using test::orThrow;
using testing::HasSubstr;

records::PatientChart makeNonAsciiChart(const QString& note, std::size_t readings = 1)
{
    records::PatientChart chart;
    chart.patient = test::makeTestPatient("007", "Müßig");
    chart.readings.assign(readings, test::makeTypedReading({}, "2026-03-01T08:00-03:30", 128, 82).reading);
    chart.readings[0].note = note;
    chart.loadedAt = chart.readings[0].at;
    return chart;
}

TEST(Hl7, EscapesDelimitersAndLineBreaks)
{
    const records::PatientChart chart = makeNonAsciiChart("a|b^c~d\\e&f\r\ng");

    const auto message =
        QByteArray::fromStdString(formatHl7Message(makeMessageContext(chart), collectOutboundReadings(chart), "ID1"));

    EXPECT_EQ(test::hl7Field(message, "NTE", 3), R"(a\F\b\S\c\R\d\E\e\T\f\X0D\\.br\g)");
    EXPECT_EQ(test::hl7Field(message, "PID", 5), "Müßig^Ada^^^^^L");
    EXPECT_EQ(test::hl7Field(message, "OBR", 7), "20260301080000-0330");
    EXPECT_EQ(test::hl7Field(message, "MSH", 18), "UNICODE UTF-8");
    EXPECT_FALSE(message.contains('\n'));
}

TEST(Hl7, AcceptsOnlyAaAndCaAsPositive)
{
    for (const std::string code : {"AA", "CA", "AE", "AR", "CE", "CR", ""})
        EXPECT_EQ(parseAcknowledgement("MSH|^~\\&\nMSA|" + code + "|7").value().isAccepted, code.ends_with('A'))
            << code;
    EXPECT_EQ(parseAcknowledgement("MSH#^~\\&\rMSA#AE#7\rERR###204^Unknown key#E").value().reason, "AE: Unknown key");
    EXPECT_FALSE(parseAcknowledgement("HTTP/1.1 400 Bad Request"));
}

TEST(Gdt, EncodesMicroSignInCodePage437)
{
    std::size_t losses = 0;
    const std::string bytes =
        gdt::encodeRecord(6310, {{gdt::FieldId::FamilyName, "5 \u00B5g"}}, gdt::Charset::CodePage437, losses);

    EXPECT_THAT(bytes, HasSubstr("5 \xE6g"));
    EXPECT_EQ(fieldValue(orThrow(gdt::parseRecord(bytes)), gdt::FieldId::FamilyName), "5 \u00B5g");
}

TEST(Gdt, WritesValidRecordsInBothCharsets)
{
    const records::PatientChart chart = makeNonAsciiChart("Łódź 😀\n" + QString(200, 'x'), 400);
    for (const auto& [charset, name] : {std::pair(gdt::Charset::CodePage437, "0143101M\x81\xE1ig\r\n"),
                                        {gdt::Charset::Windows1252, "0143101M\xFC\xDFig\r\n"}}) {
        gdt::GdtSettings settings;
        settings.charset = charset;
        Warnings warnings;

        const std::string bytes =
            encodeGdtResult(makeMessageContext(chart), collectOutboundReadings(chart), settings, {}, warnings);

        EXPECT_THAT(bytes, HasSubstr(name));
        EXPECT_THAT(bytes, testing::AllOf(HasSubstr("0158470L"), HasSubstr("dz ?\r")));
        EXPECT_THAT(test::joinWarningTexts(warnings), HasSubstr("character set lacks them: 3"));
        EXPECT_EQ(fieldValue(orThrow(gdt::parseRecord(bytes)), gdt::FieldId::FamilyName), "Müßig");
        for (std::size_t at = 0; at < bytes.size(); at += std::stoul(bytes.substr(at, 3)))
            ASSERT_EQ(bytes.find("\r\n", at) + 2, at + std::stoul(bytes.substr(at, 3)));
        std::size_t at = 0;
        for (int record = 0; record < 2; ++record, at += std::stoul(bytes.substr(at + 20, 5)))
            ASSERT_EQ(bytes.substr(at, 20), "01380006310\r\n0148100");
        EXPECT_EQ(at, bytes.size());
    }
}

class GdtFolderTest : public testing::Test {
protected:
    Result<gdt::GdtRequest> receiveRequest(const std::string& dateOfBirth)
    {
        folder.write("SPHYEDV1.001", "01380006302\r\n014810000000\r\n0123000007\r\n9993101M\x81\xE1ig\r\n0173103" +
                                         dateOfBirth + "\r\n01031102\r\n");
        return processIncomingFile(db, orThrow(readIncomingFiles(settings)).at(0));
    }

    test::ScratchFolder home;
    test::ScratchFolder folder;
    gdt::GdtSettings settings{(folder / "").c_str(), R"(\\praxis\gdt)"};
    records::Records db = orThrow(records::Records::open(records::fileLocation(home / "db")));
};

TEST_F(GdtFolderTest, MatchesPatientByIdAndDateOfBirth)
{
    const records::Patient added = orThrow(receiveRequest("01021958")).patient;
    EXPECT_TRUE(added.familyName == "Müßig" && added.dateOfBirth == QDate(1958, 2, 1) &&
                added.sex == records::Sex::Female);
    EXPECT_EQ(orThrow(receiveRequest("01021958")).patient.key, added.key);

    EXPECT_TRUE(
        test::failedWith(receiveRequest("02011958"), ErrorKind::Conflict, "is 1958-01-02 in the practice system"));
    EXPECT_THAT(orThrow(readIncomingFiles(settings)), testing::IsEmpty());
    EXPECT_THAT(folder.read("SPHYEDV1.001.1.refused"), HasSubstr("02011958"));
}

TEST_F(GdtFolderTest, NeverMixesFileNames)
{
    folder.write("EDV1SPHY.GDT", "unread");

    EXPECT_TRUE(test::failedWith(writeResponse(settings, makeNonAsciiChart(""), {}, "%PDF"), ErrorKind::File,
                                 "has not read EDV1SPHY.GDT"));

    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(folder / "")), 1);
}

TEST_F(GdtFolderTest, KeepsPathWithinSixtyCharacters)
{
    for (const int folderLength : {30, 31, 48, 49}) {
        settings.remoteFolder = "C:\\" + QString(folderLength - 3, 'x');
        const gdt::GdtResponseFiles sent = orThrow(writeResponse(settings, makeNonAsciiChart(""), {}, "%PDF"));

        const QString path = fieldValue(orThrow(gdt::parseRecord(folder.read("EDV1SPHY.GDT"))), gdt::FieldId::FilePath);
        EXPECT_LE(path.size(), 60);
        EXPECT_EQ(path.toStdString(),
                  (folderLength < 49 ? settings.remoteFolder.toStdString() + '\\' : "") + sent.pdf.filename().string());
        EXPECT_EQ(test::joinWarningTexts(sent.warnings).contains("only its file name"), folderLength == 49);
        std::filesystem::remove(sent.result);
    }
}

TEST(GdtRecord, MapsSevenBitCharacterSet)
{
    std::size_t losses = 0;
    const std::string bytes = gdt::encodeRecord(6310,
                                                {{gdt::FieldId::Charset, "1"},
                                                 {gdt::FieldId::FamilyName, "Müßig-Öz"},
                                                 {gdt::FieldId::GivenName, "Zoë"},
                                                 {gdt::FieldId::FilePath, "C:\\a.pdf"}},
                                                gdt::Charset::SevenBit, losses);

    EXPECT_THAT(bytes, testing::AllOf(HasSubstr("3101M}~ig-\\z"), HasSubstr("3102Zoe"), HasSubstr("6305C:\\a.pdf")));
    EXPECT_EQ(losses, 1);
    EXPECT_EQ(fieldValue(orThrow(gdt::parseRecord("01092061\r\n0153101M}ller\r\n")), gdt::FieldId::FamilyName),
              "Müller");
}

TEST_F(GdtFolderTest, NumbersReplyAfterUnreadFile)
{
    settings.naming = gdt::FileNaming::Counter;
    folder.write("EDV1SPHY.004", "unread");

    const gdt::GdtResponseFiles sent = orThrow(writeResponse(settings, makeNonAsciiChart(""), {}, "%PDF"));

    EXPECT_EQ(folder.read("EDV1SPHY.004"), "unread");
    EXPECT_THAT(folder.read("EDV1SPHY.005"), HasSubstr(R"(6305\\praxis\gdt\)" + sent.pdf.filename().string()));
    EXPECT_EQ(folder.read(sent.pdf.filename().string()), "%PDF");
    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(folder / "")), 3);
}

} // namespace
} // namespace sphygma::exchange
