#include "ui/presentation/text/exchange_formatter.h"

#include "ui/presentation/text/record_formatter.h"

#include <QLocale>

namespace sphygma::ui {

QString ExchangeFormatter::displayName(exchange::DiaryField field)
{
    using enum exchange::DiaryField;
    switch (field) {
    //: A CSV column that is ignored on import.
    case Ignored: return tr("Not used");
    case Date: return tr("Date");
    //: A CSV column that holds the clock time.
    case Time: return tr("Time");
    //: A CSV column that holds morning or evening.
    case DayPart: return tr("Time of day");
    case TimeZone: return tr("Time zone");
    case Systolic: return tr("Systolic");
    case Diastolic: return tr("Diastolic");
    //: A CSV column that holds both pressures.
    case Pressure: return tr("SYS/DIA (120/80)");
    case Mean: return tr("Mean pressure");
    case Pulse: return tr("Pulse");
    //: Noun: a CSV column with free text.
    case Note: return tr("Note");
    case Irregular: return tr("Irregular pulse");
    case Movement: return tr("Movement");
    case Error: return tr("Error");
    case Device: return tr("Device");
    //: A CSV column that says on which arm the reading was taken.
    case Arm: return tr("Arm");
    case Posture: return tr("Posture");
    //: A CSV column that says which user of a shared monitor was measured.
    case Person: return tr("Person");
    //: A CSV column that only Sphygma's own export contains.
    case Detail: return tr("Sphygma-specific");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::DateOrder order)
{
    using enum exchange::DateOrder;
    switch (order) {
    case DayFirst: return tr("Day, month, year");
    case MonthFirst: return tr("Month, day, year");
    case YearFirst: return tr("Year, month, day");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::ExportFormat format)
{
    using enum exchange::ExportFormat;
    switch (format) {
    case Csv: return tr("CSV, for a spreadsheet");
    case Fhir: return tr("FHIR R4, with the PDF report");
    case Hl7: return tr("HL7 v2.6");
    case Gdt: return tr("GDT 2.1");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::CsvSeparator separator)
{
    using enum exchange::CsvSeparator;
    switch (separator) {
    case Comma: return tr("Commas, with a decimal point");
    case Semicolon: return tr("Semicolons, with a decimal comma");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::gdt::Charset charset)
{
    using enum exchange::gdt::Charset;
    switch (charset) {
    case SevenBit: return tr("1: 7-bit (DIN 66003)");
    case CodePage437: return tr("2: code page 437");
    case Windows1252: return tr("3: Windows-1252");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::gdt::FileNaming naming)
{
    //: How the GDT result files are named.
    return naming == exchange::gdt::FileNaming::Fixed ? tr("Always .GDT") : tr("Numbered from .001");
}

QString ExchangeFormatter::displayName(records::AcknowledgementMode acknowledge)
{
    using enum records::AcknowledgementMode;
    switch (acknowledge) {
    case OnCommit: return tr("On receipt (MSH-15)");
    case ByApplication: return tr("By the application (MSH-16)");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::MessageKind kind)
{
    using enum exchange::MessageKind;
    switch (kind) {
    //: Type of an outbound message.
    case Result: return tr("Result");
    //: Type of an outbound message.
    case Correction: return tr("Correction");
    //: Type of an outbound message: retracts a result that was sent earlier.
    case Withdrawal: return tr("Withdrawal");
    }
    return {};
}

QString ExchangeFormatter::displayName(exchange::OutboxState state)
{
    using enum exchange::OutboxState;
    switch (state) {
    //: State of an outbound message.
    case Pending: return tr("Pending");
    case Delivered: return tr("Delivered");
    //: State of an outbound message: a newer one took its place.
    case Replaced: return tr("Superseded");
    case Cancelled: return tr("Cancelled");
    }
    return {};
}

exchange::CsvSeparator defaultCsvSeparator()
{
    // Spreadsheets follow the system's regional settings, whatever the language of the window.
    const QLocale region = QLocale::system().language() == QLocale::C ? QLocale() : QLocale::system();
    return region.decimalPoint() == u',' ? exchange::CsvSeparator::Semicolon : exchange::CsvSeparator::Comma;
}

} // namespace sphygma::ui
