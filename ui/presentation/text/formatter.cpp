#include "ui/presentation/text/formatter.h"

#include "app/records/store/dates.h"
#include "ui/presentation/text/language.h"
#include "ui/presentation/text/stored_messages.h"

#include <QDate>
#include <QLocale>
#include <QStringList>

#include <cmath>

namespace sphygma::ui {

QString Formatter::formatMessage(const Message& message)
{
    const auto localizeLiteral = [](Message::Literal kind, const std::string& text) {
        QString localized = QString::fromStdString(text);
        if (kind == Message::Literal::Number) return localized.replace(u'.', QLocale().decimalPoint()).toStdString();
        if (kind == Message::Literal::Day && !isEnglishLocale())
            return formatDate(QDate::fromString(localized, Qt::ISODate)).toStdString();
        return kind == Message::Literal::StoredEnglish ? translateStoredText(localized).toStdString() : text;
    };
    return QString::fromStdString(message.render(
        [](const char* pattern) { return translateMessagePattern(pattern).toStdString(); }, localizeLiteral));
}

QStringList Formatter::formatMessages(const Warnings& messages)
{
    QStringList texts;
    for (const Message& message : messages)
        texts.append(formatMessage(message));
    return texts;
}

QString Formatter::displayName(Pressure pressure)
{
    switch (pressure) {
    case Pressure::Systolic: return tr("Systolic");
    //: Mean arterial pressure.
    case Pressure::Mean: return tr("Mean");
    case Pressure::Diastolic: return tr("Diastolic");
    }
    return {};
}

QString Formatter::displayName(cuff::EstimateId estimate)
{
    const cuff::EstimateInfo& info = cuff::estimateInfo(estimate);
    const QString name = QString::fromUtf8(info.name);
    switch (info.approach) {
    //: An estimate from the pulsation power; %1 is its abbreviation, such as SAP1.
    case cuff::EstimateMethod::Power: return tr("Power, %1").arg(name);
    //: An estimate from the maximum of the pulsation power; %1 is its abbreviation.
    case cuff::EstimateMethod::PowerMaximum: return tr("Maximum, %1").arg(name);
    //: An estimate computed from the other two pressures; %1 is its abbreviation.
    case cuff::EstimateMethod::Derived: return tr("Derived, %1").arg(name);
    //: An estimate from the shape of the pulse wave; %1 is its abbreviation.
    case cuff::EstimateMethod::Shape: return tr("Shape, %1").arg(name);
    //: An estimate from the areas under the pulse wave; %1 is its abbreviation.
    case cuff::EstimateMethod::Area: return tr("Area, %1").arg(name);
    //: An estimate from the positive part of the pulse wave; %1 is its abbreviation.
    case cuff::EstimateMethod::PositivePower: return tr("Positive part, %1").arg(name);
    case cuff::EstimateMethod::FixedRatio: break;
    }
    switch (info.pressure) {
    case Pressure::Systolic: return tr("Fixed ratio, systolic");
    case Pressure::Mean: return tr("Fixed ratio, mean");
    case Pressure::Diastolic: return tr("Fixed ratio, diastolic");
    }
    return {};
}

QString Formatter::explainEstimate(cuff::EstimateId estimate)
{
    switch (cuff::estimateInfo(estimate).approach) {
    case cuff::EstimateMethod::Power:
        return tr("The pressure at which the pulsation power is a set fraction of its maximum.");
    case cuff::EstimateMethod::PowerMaximum:
        return tr("The pressure at maximum pulsation power, multiplied by a factor.");
    case cuff::EstimateMethod::Derived: return tr("Computed from the other two pressures.");
    case cuff::EstimateMethod::Shape:
        return tr("The pressure at which the pulse peak shifts abruptly as the artery closes.");
    case cuff::EstimateMethod::Area:
        return tr("The pressure at which the systolic and diastolic areas of the pulse wave are equal.");
    case cuff::EstimateMethod::PositivePower:
        return tr("The power method, applied to the part of each pulse above the clamp pressure.");
    case cuff::EstimateMethod::FixedRatio: break;
    }
    return tr("The conventional oscillometric method, for comparison.");
}

QString Formatter::simulatedLabel()
{
    return tr("Simulated");
}

QString Formatter::simulatedNote()
{
    return tr("Simulated data: no value comes from a real person.");
}

QString Formatter::channelDisplayName(std::string_view name)
{
    QString text = QString::fromUtf8(name);
    if (text == u"ECG" || text.startsWith(u"ECG ")) return text.replace(0, 3, tr("ECG"));
    //: Name of the cuff pressure channel.
    if (text == u"cuff") return tr("cuff");
    if (text == u"Heart rate") return tr("Heart rate");
    return text == u"Pulse rate" ? tr("Pulse rate") : text;
}

QString Formatter::releaseNumber(std::string_view software)
{
    return QString::fromUtf8(software).section(u' ', 0, 0);
}

QString Formatter::formatTechnicalDetails(const QStringList& items)
{
    return tr("Technical details: %1").arg(joinItems(items));
}

QString Formatter::profileLabel(std::string_view name)
{
    //: The set of analysis parameters for a cuff with a rigid shell.
    if (name == "shell") return tr("shell cuff profile");
    //: The set of analysis parameters for a conventional air cuff.
    return name == "air"
               ? tr("air cuff profile")
               : /*: %1 is the name of a set of analysis parameters. */ tr("profile %1").arg(QString::fromUtf8(name));
}

QString Formatter::formatDate(QDate date)
{
    //: Date format; see QDate::toString.
    return QLocale().toString(date, tr("d MMM yyyy"));
}

QString Formatter::signedNumber(double value, int decimals)
{
    const QString magnitude = number(std::abs(value), decimals);
    if (magnitude == number(0, decimals)) return number(0, decimals);
    return (value > 0 ? u'+' : u'−') + magnitude;
}

QString Formatter::formatElapsedTime(Seconds time, int decimals)
{
    const auto parts = std::llround(std::pow(10, decimals));
    const auto ticks = std::llround(time * static_cast<double>(parts));
    const auto whole = ticks / parts;
    const auto padded = [](qint64 number, int digits) { return QString::number(number).rightJustified(digits, u'0'); };
    QString text =
        whole >= 3600 ? QString::number(whole / 3600) + u':' + padded(whole / 60 % 60, 2) : QString::number(whole / 60);
    text += u':' + padded(whole % 60, 2);
    return decimals > 0 ? text + QLocale().decimalPoint() + padded(ticks % parts, decimals) : text;
}

QString Formatter::formatMinutesSeconds(Seconds time)
{
    return records::toMinutesText(time);
}

QString Formatter::number(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    // Avoid printing a small negative value as "-0.0".
    return locale.toString(std::abs(value) * std::pow(10, decimals) < 0.5 ? 0 : value, 'f', decimals);
}

QString Formatter::formatBloodPressure(const PerPressure<MmHg>& pressures)
{
    return number(pressures.systolic) + u'/' + number(pressures.diastolic);
}

QString Formatter::joinItems(QStringList items)
{
    items.removeAll(QString());
    return items.join(QStringLiteral("  ·  "));
}

} // namespace sphygma::ui
