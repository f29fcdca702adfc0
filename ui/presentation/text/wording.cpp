#include "ui/presentation/text/wording.h"

#include "app/records/store/dates.h"
#include "ui/presentation/text/language.h"
#include "ui/presentation/text/stored_words.h"

#include <QDate>
#include <QLocale>
#include <QStringList>

#include <cmath>

namespace sphygma::ui {

QString Wording::of(const Message& message)
{
    const auto spell = [](Message::Literal kind, const std::string& text) {
        QString words = QString::fromStdString(text);
        if (kind == Message::Literal::Number) return words.replace(u'.', QLocale().decimalPoint()).toStdString();
        if (kind == Message::Literal::Day && !speaksEnglish())
            return day(QDate::fromString(words, Qt::ISODate)).toStdString();
        return kind == Message::Literal::StoredEnglish ? restated(words).toStdString() : text;
    };
    return QString::fromStdString(
        message.render([](const char* pattern) { return translatedPattern(pattern).toStdString(); }, spell));
}

QStringList Wording::of(const Warnings& messages)
{
    QStringList texts;
    for (const Message& message : messages)
        texts.append(of(message));
    return texts;
}

QString Wording::of(Pressure pressure)
{
    switch (pressure) {
    case Pressure::Systolic: return tr("Systolic");
    case Pressure::Mean: return tr("Mean");
    case Pressure::Diastolic: return tr("Diastolic");
    }
    return {};
}

QString Wording::of(cuff::Estimate estimate)
{
    const cuff::EstimateInfo& info = cuff::infoOf(estimate);
    const QString name = QString::fromUtf8(info.name);
    switch (info.approach) {
    case cuff::Approach::Power: return tr("Power, %1").arg(name);
    case cuff::Approach::PowerMaximum: return tr("Maximum, %1").arg(name);
    case cuff::Approach::Derived: return tr("Derived, %1").arg(name);
    case cuff::Approach::Shape: return tr("Shape, %1").arg(name);
    case cuff::Approach::Area: return tr("Area, %1").arg(name);
    case cuff::Approach::PositivePower: return tr("Positive part, %1").arg(name);
    case cuff::Approach::FixedRatio: break;
    }
    switch (info.pressure) {
    case Pressure::Systolic: return tr("Fixed ratio, systolic");
    case Pressure::Mean: return tr("Fixed ratio, mean");
    case Pressure::Diastolic: return tr("Fixed ratio, diastolic");
    }
    return {};
}

QString Wording::explanationOf(cuff::Estimate estimate)
{
    switch (cuff::infoOf(estimate).approach) {
    case cuff::Approach::Power: return tr("Where the pulsation power has fallen to a set share of its maximum.");
    case cuff::Approach::PowerMaximum: return tr("A factor times the pressure at the maximum of the pulsation power.");
    case cuff::Approach::Derived: return tr("Computed from the other two pressures.");
    case cuff::Approach::Shape: return tr("Where the pulse's peak jumps as the artery closes.");
    case cuff::Approach::Area: return tr("Where the pulse's systolic and diastolic areas are equal.");
    case cuff::Approach::PositivePower: return tr("As Power, from the part of each pulse above the clamp pressure.");
    case cuff::Approach::FixedRatio: break;
    }
    return tr("The classic oscillometric method, as a yardstick.");
}

QString Wording::simulated()
{
    return tr("Simulated");
}

QString Wording::simulatedNote()
{
    return tr("Simulated: none of this comes from a person.");
}

QString Wording::channel(std::string_view name)
{
    QString words = QString::fromUtf8(name);
    if (words == u"ECG" || words.startsWith(u"ECG ")) return words.replace(0, 3, tr("ECG"));
    if (words == u"cuff") return tr("cuff");
    if (words == u"Heart rate") return tr("Heart rate");
    return words == u"Pulse rate" ? tr("Pulse rate") : words;
}

QString Wording::profile(std::string_view name)
{
    if (name == "shell") return tr("profile shell");
    return name == "air" ? tr("profile air") : tr("profile %1").arg(QString::fromUtf8(name));
}

QString Wording::day(QDate date)
{
    return QLocale().toString(date, tr("d MMM yyyy"));
}

QString Wording::signedNumber(double value, int decimals)
{
    const QString size = number(std::abs(value), decimals);
    if (size == number(0, decimals)) return number(0, decimals);
    return (value > 0 ? u'+' : u'−') + size;
}

QString Wording::minutesOf(Seconds time)
{
    return records::toMinutesText(time);
}

QString Wording::number(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    // Not "-0.0".
    return locale.toString(std::abs(value) * std::pow(10, decimals) < 0.5 ? 0 : value, 'f', decimals);
}

QString Wording::systolicOverDiastolic(const PerPressure<MmHg>& pressures)
{
    return number(pressures.systolic) + u'/' + number(pressures.diastolic);
}

QString Wording::row(QStringList facts)
{
    facts.removeAll(QString());
    return facts.join(QStringLiteral("  ·  "));
}

} // namespace sphygma::ui
