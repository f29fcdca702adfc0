#include "ui/presentation/reports/patient_handout.h"

#include "app/records/readings/home_week.h"
#include "app/records/readings/visits.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QPainter>

#include <ranges>

namespace sphygma::ui {
namespace {

/// Lays out a sheet for the patient. It never calls a pressure normal, because that is for the physician to say.
class TakeHomeSheet {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::TakeHomeSheet)

public:
    static ReportDocument layOutHandout(const records::PatientChart& chart, const QString& author)
    {
        TakeHomeSheet sheet(tr("Your blood pressure"), chart, author);
        sheet.addResults();
        sheet.addInstructions();
        sheet.addWhenToGetHelp();
        return sheet.m_document;
    }

    static ReportDocument layOutDiary(const records::PatientChart& chart, const QString& author)
    {
        TakeHomeSheet sheet(tr("Home blood pressure diary"), chart, author);
        sheet.m_document.addDrawing(470, paintDiaryGrid);
        sheet.addInstructions();
        sheet.addWhenToGetHelp();
        return sheet.m_document;
    }

private:
    static constexpr TextStyle body{13};

    TakeHomeSheet(const QString& title, const records::PatientChart& chart, const QString& author)
        : m_chart(chart), m_document(makePatientFrame(title, chart, author), chart.preferences.paper)
    {}

    void addResult(const QString& caption, const QString& value)
    {
        m_document.addRow({{caption, {15}}, {value, {22, QFont::Bold}}});
    }

    void addResults()
    {
        const auto withUnit = [](const clinical::Vitals& vitals) {
            return tr("%1 mmHg").arg(RecordFormatter::formatVitals(vitals));
        };
        m_document.beginTable({{{}, 0.64}, {{}, 0.36}});
        const auto visits = listVisits(m_chart);
        for (const records::Visit& visit : std::views::reverse(visits)) {
            if (!visit.pressure) continue;
            //: %1 is a date.
            addResult(tr("At the clinic on %1").arg(RecordFormatter::formatDate(visit.day)), withUnit(*visit.pressure));
            break;
        }
        if (const auto week = findHomeWeek(m_chart); week && week->average)
            //: %1 is a date range.
            addResult(tr("Your average at home, %1").arg(RecordFormatter::formatPeriod(week->period)),
                      withUnit(week->average->vitals));
        const records::CarePlan& care = m_chart.patient.care;
        if (care.target) addResult(tr("Your target is to stay below"), withUnit(*care.target));
        if (care.recall.isValid() && care.recall > m_chart.loadedAt.date())
            addResult(tr("Your next check is due on"), RecordFormatter::formatDate(care.recall));
        m_document.addSpace(8);
        m_document.addText(tr("The upper number is the pressure while your heart beats, and the lower number is the "
                              "pressure between beats. Both vary from hour to hour, so the average of many readings "
                              "says more than any one of them. Do not change your medicines without asking us."),
                           body);
    }

    void addInstructions()
    {
        m_document.addHeading(tr("How to measure at home"));
        const auto avoided = m_chart.patient.care.avoidArm;
        const QString avoidedArm =
            avoided == clinical::Arm::Left ? tr("Never use your left arm.") : tr("Never use your right arm.");
        const QStringList steps{
            tr("Do not smoke, drink coffee or exercise in the half hour before."),
            tr("Sit quietly for five minutes, with your back supported and your feet on the floor."),
            tr("Put the cuff on your bare upper arm, and rest the arm at the height of your heart."),
            avoided ? avoidedArm : tr("Always use the same arm."),
            tr("Take two readings, a minute or two apart, without talking. Write down both."),
            tr("Do this for seven days: in the morning before your medicines, and in the evening.")};
        for (int number = 0; const QString& step : steps)
            m_document.addText(QString::number(++number) + QStringLiteral(". ") + step, body);
    }

    void addWhenToGetHelp()
    {
        using enum clinical::VitalLimit;
        const QDate today = m_chart.loadedAt.date();
        clinical::AlertLimits limits = m_chart.patient.alertLimitsOn(today, m_chart.preferences.limits);
        const bool isPregnant = m_chart.patient.care.isPregnantOn(today);
        if (isPregnant) {
            // Pre-eclampsia must be looked for from 140/90, long before the limits for an alert.
            limits[SystolicHigh] = std::min(limits[SystolicHigh], 140);
            limits[DiastolicHigh] = std::min(limits[DiastolicHigh], 90);
        }
        m_document.addHeading(tr("When to get help"));
        m_document.addText(
            tr("Contact us the same day if, after a rest and a second reading, the upper number is %1 or "
               "more, the lower number is %2 or more, or the upper number is %3 or less.")
                .arg(limits[SystolicHigh])
                .arg(limits[DiastolicHigh])
                .arg(limits[SystolicLow]),
            body);
        const TextStyle urgent{body.pixels, QFont::DemiBold};
        m_document.addText(
            tr("Whatever the numbers, call the emergency services for chest pain, breathlessness, "
               "fainting, a sudden severe headache, or sudden weakness or trouble with speech or sight."),
            urgent);
        if (isPregnant)
            m_document.addText(
                tr("Call your maternity unit at once for a reading of 160/110 or more (either number), a "
                   "lasting headache, pain below the ribs or sudden swelling."),
                urgent);
    }

    static void paintDiaryGrid(QPainter& painter, const QRectF& area)
    {
        constexpr int days = 7;
        constexpr double titleHeight = 22;
        const Palette& palette = themePalette(Theme::Light);
        const auto drawBox = [&](const QRectF& box, const QString& text) {
            painter.setPen(QPen(palette.muted, 0.6));
            painter.drawRect(box);
            ReportDocument::drawCell(painter, box, {text, {11}, Qt::AlignHCenter});
        };
        const auto strip = [&area](Fraction from, Fraction to, double top, double height) {
            return columnRect({area.left(), area.top() + top, area.width(), height}, from, to);
        };

        const double dayHeight = (area.height() - 2 * titleHeight) / days;
        drawBox(strip(0, 0.16, 0, 2 * titleHeight), tr("Date"));
        for (int day = 0; day < days; ++day)
            drawBox(strip(0, 0.16, 2 * titleHeight + day * dayHeight, dayHeight), {});
        for (int line = 0; line < 2 * days; ++line)
            drawBox(strip(0.16, 0.22, 2 * titleHeight + line * dayHeight / 2, dayHeight / 2),
                    QString::number(line % 2 + 1));
        //: Narrow column title: the first or second reading.
        drawBox(strip(0.16, 0.22, 0, 2 * titleHeight), tr("No."));

        Fraction left = 0.22;
        for (const QString& timeOfDay : {tr("Morning"), tr("Evening")}) {
            drawBox(strip(left, left + 0.39, 0, titleHeight), timeOfDay);
            //: Column titles: the systolic and diastolic pressure as a home monitor labels them, and the pulse rate.
            for (const QString& title : {tr("Upper (SYS)"), tr("Lower (DIA)"), tr("Pulse")}) {
                drawBox(strip(left, left + 0.13, titleHeight, titleHeight), title);
                for (int line = 0; line < 2 * days; ++line)
                    drawBox(strip(left, left + 0.13, 2 * titleHeight + line * dayHeight / 2, dayHeight / 2), {});
                left += 0.13;
            }
        }
    }

    const records::PatientChart& m_chart;
    ReportDocument m_document;
};

} // namespace

ReportDocument layOutHandout(const records::PatientChart& chart, const QString& author)
{
    return TakeHomeSheet::layOutHandout(chart, author);
}

ReportDocument layOutHomeDiary(const records::PatientChart& chart, const QString& author)
{
    return TakeHomeSheet::layOutDiary(chart, author);
}

} // namespace sphygma::ui
