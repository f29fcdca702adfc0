#include "ui/desktop/patients/chart_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/patients/headline_tile.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/readings_card.h"
#include "ui/desktop/patients/trend_card.h"
#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/headlines.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>

namespace sphygma::ui {

ChartView::ChartView(workflows::AppContext& app)
    : m_app(app),
      m_tiles{new HeadlineTile("lastReading"), new HeadlineTile("lastSeries"), new HeadlineTile("officeAverage"),
              new HeadlineTile("homeAverage")},
      m_trend(new TrendCard(app.pool)),
      m_readings(new ReadingsCard(app))
{
    auto* top = new QHBoxLayout;
    for (HeadlineTile* tile : m_tiles)
        top->addWidget(tile, 1);
    top->addLayout(makeActions());
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_trend, 1);
    bottom->addWidget(m_readings);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addLayout(top);
    column->addLayout(bottom, 1);

    connect(&app.patient, &workflows::CurrentPatient::chartChanged, this,
            [this] { m_trend->showChart(m_app.patient.chart()); });
    connect(m_trend, &TrendCard::periodChanged, this, &ChartView::showPeriod);
    connect(&m_trend->view(), &TrendView::clicked, this, [this](records::ReadingKey reading) {
        m_readings->choose(reading);
        m_readings->openChosen();
    });
    connect(m_readings, &ReadingsCard::choiceChanged, this, [this] {
        const records::Reading* reading = m_readings->chosen();
        m_trend->view().mark(reading != nullptr ? std::optional(reading->key) : std::nullopt);
    });
    connect(m_readings, &ReadingsCard::curvesRequested, this, &ChartView::curvesRequested);
    connect(&m_trend->exportButton(), &ExportButton::exporting, &app.patient, &workflows::CurrentPatient::auditExport);
    connect(&m_trend->exportButton(), &ExportButton::exported, this,
            [this](const QString& file) { m_app.notifications.post(tr("The trend was saved as %1.").arg(file)); });
    connect(&m_trend->exportButton(), &ExportButton::exportFailed, this,
            [this](const Error& error) { m_app.notifications.post(error); });
}

void ChartView::addRow(QWidget* row)
{
    qobject_cast<QBoxLayout*>(layout())->insertWidget(1, row);
}

QLayout* ChartView::makeActions()
{
    auto* measure = makeButton("measure", tr("Measure  (Space)"), "primary");
    auto* typeIn = makeButton("typeInForPatient", tr("T&ype in…"), "small");
    auto* report = makeButton("report", tr("Re&port…"), "small");
    auto* more = makeButton("more", tr("M&ore"), "small");
    more->setMenu(makeMenu());
    setFocusProxy(measure);
    connect(measure, &QPushButton::clicked, this, &ChartView::measureRequested);
    connect(typeIn, &QPushButton::clicked, this, &ChartView::typeInRequested);
    connect(report, &QPushButton::clicked, this, &ChartView::askForReport);
    connect(&m_app.devices, &workflows::DeviceManager::leasesChanged, measure, [this, measure] {
        measure->setEnabled(m_app.devices.checkAvailable(workflows::Activity::Measurement).has_value());
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QPushButton* button : {typeIn, report, more})
        row->addWidget(button);
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addStretch();
    column->addWidget(measure);
    column->addLayout(row);
    column->addStretch();
    return column;
}

QMenu* ChartView::makeMenu()
{
    auto* menu = new QMenu(this);
    const auto offer = [this, menu](const char* name, const QString& text, auto dialog) {
        QAction* action = menu->addAction(text, this, [this, dialog] {
            if (const auto chart = m_app.patient.chart()) dialog(*this, m_app, chart->patient);
        });
        action->setObjectName(QLatin1StringView(name));
        return action;
    };
    offer("editPatient", tr("Patient's &details…"), &PatientDialogs::edit);
    offer("editTraits", tr("&Body and habits…"), &PatientDialogs::editTraits);
    offer("addMedication", tr("Add a &medication note…"), &PatientDialogs::addMedication);
    QAction* withdraw = offer("withdrawMedication", tr("&Withdraw a medication note…"),
                              [](QWidget& parent, workflows::AppContext& app, const records::Patient&) {
                                  PatientDialogs::withdrawMedication(parent, app, *app.patient.chart());
                              });
    menu->addSeparator();
    QAction* merge = offer("mergePatient", tr("Mer&ge a duplicate into this patient…"), &PatientDialogs::merge);
    QAction* whole = offer("exportPatient", tr("E&xport the whole patient…"), &PatientDialogs::exportWhole);
    QAction* erase = offer("erasePatient", tr("E&rase the patient…"), &PatientDialogs::erase);
    menu->addSeparator();
    menu->addAction(tr("&Close the patient\tCtrl+W"), &m_app.patient, &workflows::CurrentPatient::close);
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        withdraw->setEnabled(m_app.patient.chart() && !m_app.patient.chart()->medication.empty());
        merge->setVisible(m_app.session.may(records::Right::Decide));
        whole->setVisible(m_app.session.may(records::Right::Administer));
        erase->setVisible(m_app.session.may(records::Right::Administer));
        erase->setEnabled(!m_app.devices.isBusy());
    });
    return menu;
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat() &&
        !m_app.devices.isLeased(workflows::Activity::Measurement))
        emit measureRequested();
    else
        QWidget::keyPressEvent(event);
}

void ChartView::showPeriod()
{
    const auto& chart = m_app.patient.chart();
    const records::Period& period = m_trend->period();
    m_readings->showReadings(chart, period);
    emit periodShown(period);
    if (!chart) return;
    m_tiles[0]->showHeadline(Headlines::lastReadingOf(*chart));
    m_tiles[1]->showHeadline(Headlines::lastSeriesOf(*chart));
    m_tiles[2]->showHeadline(Headlines::averageOf(*chart, period, clinical::Setting::Office));
    m_tiles[3]->showHeadline(Headlines::averageOf(*chart, period, clinical::Setting::Home));
}

void ChartView::askForReport()
{
    if (!m_app.patient.chart()) return;
    const records::Patient& patient = m_app.patient.chart()->patient;
    askForFile(*this,
               {tr("Report on the period that is shown"),
                {},
                {tr("PDF (*.pdf)")},
                PatientDialogs::fileNameFor(patient, QStringLiteral(".pdf"))},
               [this, key = patient.key](const QString& file) { writeReport(key, file); });
}

void ChartView::writeReport(records::PatientKey patient, const QString& file)
{
    const auto draw = [this, file, period = m_trend->period()](Result<records::Chart> chart) {
        // A slot of its own, so that the next report does not cancel this one.
        auto* job = new workflows::JobSlot(m_app.pool);
        job->setParent(this);
        job->start<void>(
            [chart = std::move(chart), period, file,
             author = m_app.session.user().value_or(records::User{}).name](const JobContext&) -> Result<void> {
                if (!chart) return std::unexpected(chart.error());
                return writePatientReport(*chart, period, chart->preferences.paper, author, pathOf(file));
            },
            [this, job, file](const Result<void>& written) {
                job->deleteLater();
                m_app.notifications.post(written ? tr("The report was saved as %1.").arg(file)
                                                 : Wording::of(written.error().message));
            });
    };
    m_app.database.run(
        *this,
        [patient, file](records::Records& records) {
            return records::attempt([&] {
                records::must(checkMayOverwrite(records.location(), pathOf(file)));
                return must(loadChart(records, patient, records::Purpose::Report));
            });
        },
        draw);
}

} // namespace sphygma::ui
