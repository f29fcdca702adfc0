#include "ui/presentation/text/exchange_wording.h"

#include "ui/presentation/text/record_wording.h"

#include <QLocale>

namespace sphygma::ui {

QString ExchangeWording::of(exchange::Field field)
{
    return wordFor(field, {tr("Not used"), tr("Date"), tr("Time"), tr("Part of the day"), tr("Time zone"),
                           tr("Systolic"), tr("Diastolic"), tr("Both, like 120/80"), tr("Mean pressure"), tr("Pulse"),
                           tr("Note"), tr("Irregular pulse"), tr("Movement"), tr("Error"), tr("Device"), tr("Arm"),
                           tr("Posture"), tr("Person"), tr("Sphygma's own")});
}

QString ExchangeWording::of(exchange::DateOrder order)
{
    return wordFor(order, {tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day")});
}

QString ExchangeWording::of(exchange::Format format)
{
    return wordFor(format,
                   {tr("CSV, for a spreadsheet"), tr("FHIR R4, with the PDF report"), tr("HL7 v2.6"), tr("GDT 2.1")});
}

QString ExchangeWording::of(exchange::Separator separator)
{
    return wordFor(separator, {tr("Commas, with a decimal point"), tr("Semicolons, with a decimal comma")});
}

QString ExchangeWording::of(exchange::gdt::Charset charset)
{
    return wordFor(charset, {tr("2: code page 437"), tr("3: Windows-1252")});
}

QString ExchangeWording::of(records::Acknowledge acknowledge)
{
    return wordFor(acknowledge, {tr("On receipt (MSH-15)"), tr("By the application (MSH-16)")});
}

QString ExchangeWording::of(exchange::Kind kind)
{
    return wordFor(kind, {tr("Result"), tr("Correction"), tr("Withdrawal")});
}

QString ExchangeWording::of(exchange::State state)
{
    return wordFor(state, {tr("Waiting"), tr("Delivered"), tr("Replaced"), tr("Cancelled")});
}

exchange::Separator usualSeparator()
{
    // A spreadsheet goes by the desktop's region, whatever the window speaks.
    const QLocale region = QLocale::system().language() == QLocale::C ? QLocale() : QLocale::system();
    return region.decimalPoint() == u',' ? exchange::Separator::Semicolon : exchange::Separator::Comma;
}

} // namespace sphygma::ui
