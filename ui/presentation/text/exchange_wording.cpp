#include "ui/presentation/text/exchange_wording.h"

#include "ui/presentation/text/record_wording.h"

#include <QLocale>

namespace sphygma::ui {

QString ExchangeWording::of(exchange::Field field)
{
    using enum exchange::Field;
    switch (field) {
    case Ignored: return tr("Not used");
    case Date: return tr("Date");
    case Time: return tr("Time");
    case DayPart: return tr("Part of the day");
    case Zone: return tr("Time zone");
    case Systolic: return tr("Systolic");
    case Diastolic: return tr("Diastolic");
    case Pressure: return tr("Both, like 120/80");
    case Mean: return tr("Mean pressure");
    case Pulse: return tr("Pulse");
    case Note: return tr("Note");
    case Irregular: return tr("Irregular pulse");
    case Movement: return tr("Movement");
    case Error: return tr("Error");
    case Device: return tr("Device");
    case Arm: return tr("Arm");
    case Posture: return tr("Posture");
    case Person: return tr("Person");
    case Detail: return tr("Sphygma's own");
    }
    return {};
}

QString ExchangeWording::of(exchange::DateOrder order)
{
    using enum exchange::DateOrder;
    switch (order) {
    case DayFirst: return tr("Day, month, year");
    case MonthFirst: return tr("Month, day, year");
    case YearFirst: return tr("Year, month, day");
    }
    return {};
}

QString ExchangeWording::of(exchange::Format format)
{
    using enum exchange::Format;
    switch (format) {
    case Csv: return tr("CSV, for a spreadsheet");
    case Fhir: return tr("FHIR R4, with the PDF report");
    case Hl7: return tr("HL7 v2.6");
    case Gdt: return tr("GDT 2.1");
    }
    return {};
}

QString ExchangeWording::of(exchange::Separator separator)
{
    using enum exchange::Separator;
    switch (separator) {
    case Comma: return tr("Commas, with a decimal point");
    case Semicolon: return tr("Semicolons, with a decimal comma");
    }
    return {};
}

QString ExchangeWording::of(exchange::gdt::Charset charset)
{
    using enum exchange::gdt::Charset;
    switch (charset) {
    case CodePage437: return tr("2: code page 437");
    case Windows1252: return tr("3: Windows-1252");
    }
    return {};
}

QString ExchangeWording::of(records::Acknowledge acknowledge)
{
    using enum records::Acknowledge;
    switch (acknowledge) {
    case OnCommit: return tr("On receipt (MSH-15)");
    case ByApplication: return tr("By the application (MSH-16)");
    }
    return {};
}

QString ExchangeWording::of(exchange::Kind kind)
{
    using enum exchange::Kind;
    switch (kind) {
    case Result: return tr("Result");
    case Correction: return tr("Correction");
    case Withdrawal: return tr("Withdrawal");
    }
    return {};
}

QString ExchangeWording::of(exchange::State state)
{
    using enum exchange::State;
    switch (state) {
    case Waiting: return tr("Waiting");
    case Delivered: return tr("Delivered");
    case Replaced: return tr("Replaced");
    case Cancelled: return tr("Cancelled");
    }
    return {};
}

exchange::Separator usualSeparator()
{
    // A spreadsheet goes by the desktop's region, whatever the window speaks.
    const QLocale region = QLocale::system().language() == QLocale::C ? QLocale() : QLocale::system();
    return region.decimalPoint() == u',' ? exchange::Separator::Semicolon : exchange::Separator::Comma;
}

} // namespace sphygma::ui
