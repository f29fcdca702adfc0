#include "ui/presentation/text/abbreviations.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

std::vector<Abbreviations::Entry> Abbreviations::all()
{
    const auto makeEntry = [](const QString& spellings, const QString& explanation, Context context = Context::Text) {
        return Entry{spellings.split(u' '), explanation, context};
    };
    return {
        makeEntry(u"AASI"_s,
                  tr("ambulatory arterial stiffness index: 1 minus the slope of diastolic on systolic pressure")),
        makeEntry(tr("ABPM"), tr("ambulatory blood pressure monitoring, usually over 24 hours")),
        makeEntry(u"ARV"_s, tr("average real variability: the mean absolute difference between consecutive readings")),
        makeEntry(tr("BMI"), tr("body mass index: the weight in kg divided by the square of the height in m")),
        makeEntry(u"BPRSA"_s, tr("bivariate phase-rectified signal averaging: the mean response of the RR interval to "
                                 "a rise in pressure or a fall in pulse arrival time")),
        makeEntry(u"BRS"_s, tr("baroreflex sensitivity")),
        makeEntry(tr("CI"), tr("confidence interval")),
        makeEntry(tr("CV"), tr("coefficient of variation: the standard deviation divided by the mean")),
        makeEntry(u"D"_s, tr("reflected wave: the measured pulse (PM) minus the corrected pulse (PK)"), Context::Plot),
        makeEntry(u"DAP1A DAP4A"_s,
                  tr("diastolic pressure, read from the low-pressure side of the pulsation power curve")),
        makeEntry(u"DAP1B DAP4B"_s, tr("diastolic pressure, computed from the systolic and the mean pressure")),
        makeEntry(u"DFA"_s, tr("detrended fluctuation analysis: how the variability grows with the number of beats")),
        makeEntry(u"HF"_s, tr("high-frequency power of heart rate variability, 0.15 to 0.4 Hz")),
        makeEntry(tr("HRV"), tr("heart rate variability")),
        makeEntry(u"LF"_s, tr("low-frequency power of heart rate variability, 0.04 to 0.15 Hz")),
        makeEntry(u"NEWS2"_s, tr("National Early Warning Score 2, which detects acute deterioration in adults")),
        makeEntry(tr("MAE"), tr("mean absolute error")),
        makeEntry(tr("MAP"), tr("mean arterial pressure")),
        makeEntry(u"MAP1A MAP4A"_s, tr("mean pressure, read from the low-pressure side of the pulsation power curve")),
        makeEntry(u"MAP1B MAP4B"_s, tr("mean pressure, computed from the systolic and the diastolic pressure")),
        makeEntry(u"MAP2"_s, tr("mean pressure, read where the systolic and diastolic areas of the pulse are equal")),
        makeEntry(tr("ODI ODI3"),
                  tr("oxygen desaturation index: falls in SpO2 of at least 3 percentage points, per hour")),
        makeEntry(u"PAT"_s,
                  tr("pulse arrival time: the delay from the R peak of the ECG to the stated point of the pulse wave")),
        makeEntry(u"PK"_s, tr("corrected pulse: the measured pulse without its reflected wave"), Context::Plot),
        makeEntry(u"PM"_s, tr("measured pulse wave"), Context::Plot),
        makeEntry(u"pNN50"_s, tr("percentage of successive normal RR intervals that differ by more than 50 ms")),
        makeEntry(u"PPG"_s, tr("photoplethysmogram: the pulse wave from an optical sensor")),
        makeEntry(u"PTT"_s, tr("pulse transit time: the delay of the pulse wave between two sites on the body")),
        makeEntry(u"q"_s, tr("spectral quotient: the second maximum of the pulse spectrum divided by the third; a high "
                             "value suggests autonomic activation")),
        makeEntry(u"RMSSD"_s, tr("root mean square of the differences between successive normal RR intervals")),
        makeEntry(u"RR"_s, tr("the interval between two R peaks of the ECG")),
        makeEntry(u"SAP1 SAP4"_s, tr("systolic pressure, read from the high-pressure side of the pulsation power "
                                     "curve; a variant with asterisks scales the pressure at its maximum")),
        makeEntry(u"SAP2"_s, tr("systolic pressure, read where the pulse changes its shape as the artery closes")),
        makeEntry(tr("SD"), tr("standard deviation")),
        makeEntry(u"SD1"_s, tr("short-term variability: the spread of the Poincaré plot across its diagonal")),
        makeEntry(u"SD2"_s, tr("long-term variability: the spread of the Poincaré plot along its diagonal")),
        makeEntry(u"SDANN"_s, tr("standard deviation of the 5-minute means of normal RR intervals")),
        makeEntry(u"SDNN"_s, tr("standard deviation of normal RR intervals")),
        makeEntry(u"SpO2"_s, tr("oxygen saturation, measured by pulse oximetry")),
        makeEntry(u"TINN"_s, tr("the base width of a triangle fitted to the histogram of the normal RR intervals")),
        makeEntry(u"TPW"_s,
                  tr("pulsation power: the area and height of each pulse in the cuff, combined into one value")),
        makeEntry(u"VLF"_s, tr("very-low-frequency power of heart rate variability, below 0.04 Hz")),
        makeEntry(u"xBRS"_s, tr("baroreflex sensitivity from the cross-correlation of pressure and RR interval")),
    };
}

QStringList Abbreviations::explain(const QString& text, Context context)
{
    static const QRegularExpression separator(uR"(\W+)"_s, QRegularExpression::UseUnicodePropertiesOption);
    const std::vector<Entry> entries = all();
    QStringList lines;
    for (const QString& word : text.split(separator))
        for (const Entry& entry : entries)
            if (entry.context <= context && entry.spellings.contains(word))
                //: An abbreviation and its explanation.
                lines.append(tr("%1: %2").arg(word, entry.explanation));
    lines.removeDuplicates();
    return lines;
}

} // namespace sphygma::ui
