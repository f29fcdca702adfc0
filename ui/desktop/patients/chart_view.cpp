#include "ui/desktop/patients/chart_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/patients/care_plan_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/patient_documents.h"
#include "ui/desktop/patients/patient_studies_card.h"
#include "ui/desktop/patients/period_selector.h"
#include "ui/desktop/patients/readings_card.h"
#include "ui/desktop/patients/summary_tile.h"
#include "ui/desktop/patients/trend_card.h"
#include "ui/desktop/patients/vital_signs_card.h"
#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/tab_widget.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/vital_signs_figure.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/pressure_summary.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>

namespace sphygma::ui {

ChartView::ChartView(workflows::AppContext& app)
    : m_app(app),
      m_tiles{new SummaryTile("lastReading"), new SummaryTile("lastSeries"), new SummaryTile("officeAverage"),
              new SummaryTile("homeAverage")},
      m_period(new PeriodSelector),
      m_trend(new TrendCard(app.pool)),
      m_vitalSigns(new VitalSignsCard(app.pool)),
      m_studies(new PatientStudiesCard(app)),
      m_readings(new ReadingsCard(app))
{
    auto* top = new QHBoxLayout;
    for (SummaryTile* tile : m_tiles)
        top->addWidget(tile, 1);
    top->addLayout(makeActions());
    auto* tabs = new TabWidget;
    tabs->addTab("pressureTab", tr("Blood pressure"), {{m_trend, 1}});
    tabs->addTab("vitalSignsTab", tr("Vital signs"), {{m_vitalSigns, 1}});
    tabs->addTab("studiesTab", tr("Studies"), {{m_studies, 1}});
    auto* right = new QVBoxLayout;
    right->setSpacing(8);
    right->addWidget(m_period);
    right->addWidget(m_readings, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(tabs, 1);
    bottom->addLayout(right, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addLayout(top);
    column->addLayout(bottom, 1);

    connect(&app.patient, &workflows::CurrentPatient::chartChanged, this,
            [this] { m_period->setChart(m_app.patient.chart()); });
    connect(m_period, &PeriodSelector::periodChanged, this, &ChartView::updateForPeriod);
    connect(&m_trend->view(), &TrendView::clicked, this, [this](records::ReadingKey reading) {
        m_readings->selectReading(reading);
        m_readings->openSelected();
    });
    connect(m_readings, &ReadingsCard::selectionChanged, this, [this] {
        const records::Reading* reading = m_readings->selectedReading();
        m_trend->view().highlightReading(reading != nullptr ? std::optional(reading->key) : std::nullopt);
    });
    m_vitalSigns->connectExportReporting(app);
    addPrintShortcut(*this, [this] { print(); });
    connect(m_readings, &ReadingsCard::waveformsRequested, this, &ChartView::waveformsRequested);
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
    auto* manualEntry = makeButton("typeInForPatient", tr("Manual entr&y…"), "small");
    //: Button (noun) that previews the printed report.
    auto* report = makeButton("report", tr("Re&port…"), "small");
    auto* more = makeButton("more", tr("M&ore"), "small");
    more->setMenu(makeMenu());
    setFocusProxy(measure);
    addShortcutAction(*this, "vitalSignsCommand", tr("Vital signs"), Qt::Key_F4,
                      [this] { emit vitalSignsRequested(); });
    connect(measure, &QPushButton::clicked, this, &ChartView::measureRequested);
    connect(manualEntry, &QPushButton::clicked, this, &ChartView::manualEntryRequested);
    connect(report, &QPushButton::clicked, this, &ChartView::print);
    connect(&m_app.devices, &workflows::DeviceManager::leasesChanged, measure, [this, measure] {
        measure->setEnabled(m_app.devices.checkAvailable(workflows::DeviceActivity::Measurement).has_value());
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QPushButton* button : {manualEntry, report, more})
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
    const auto addMenuAction = [this, menu](const char* name, const QString& text, auto dialog) {
        QAction* action = menu->addAction(text, this, [this, dialog] {
            if (const auto chart = m_app.patient.chart()) dialog(*this, m_app, chart->patient);
        });
        action->setObjectName(QLatin1StringView(name));
        return action;
    };
    menu->addAction(tr("&Vital signs…\tF4"), this, &ChartView::vitalSignsRequested);
    addMenuAction("editCarePlan", tr("&Flags, target and recall…"),
                  [](QWidget& parent, workflows::AppContext& app, const records::Patient& patient) {
                      new CarePlanDialog(parent, app, patient);
                  });
    addMenuAction("editPatient", tr("Patient &details…"), &PatientDialogs::edit);
    addMenuAction("editTraits", tr("&Body data and lifestyle…"), &PatientDialogs::editCharacteristics);
    addMenuAction("addMedication", tr("Add &medication note…"), &PatientDialogs::addMedication);
    QAction* withdraw = addMenuAction("withdrawMedication", tr("&Withdraw medication note…"),
                                      [](QWidget& parent, workflows::AppContext& app, const records::Patient&) {
                                          PatientDialogs::withdrawMedication(parent, app, *app.patient.chart());
                                      });
    menu->addSeparator();
    QAction* merge = addMenuAction("mergePatient", tr("Mer&ge a duplicate into this patient…"), &PatientDialogs::merge);
    QAction* exportRecord =
        addMenuAction("exportPatient", tr("E&xport full patient record…"), &PatientDialogs::exportRecord);
    QAction* erase = addMenuAction("erasePatient", tr("E&rase patient…"), &PatientDialogs::erase);
    menu->addSeparator();
    menu->addAction(tr("&Close patient\tCtrl+W"), &m_app.patient, &workflows::CurrentPatient::close);
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        withdraw->setEnabled(m_app.patient.chart() && !m_app.patient.chart()->medication.empty());
        merge->setVisible(m_app.session.hasRight(records::Permission::ClinicalDecisions));
        exportRecord->setVisible(m_app.session.hasRight(records::Permission::Administration));
        erase->setVisible(m_app.session.hasRight(records::Permission::Administration));
        erase->setEnabled(!m_app.devices.isBusy());
    });
    return menu;
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat() &&
        !m_app.devices.isLeased(workflows::DeviceActivity::Measurement))
        emit measureRequested();
    else
        QWidget::keyPressEvent(event);
}

void ChartView::updateForPeriod()
{
    const auto& chart = m_app.patient.chart();
    const records::Period& period = m_period->period();
    const auto trend = chart ? std::make_shared<const TrendFigure>(*chart, period) : nullptr;
    m_period->setCaption(trend ? RecordFormatter::formatPeriod(trend->period()) : QString());
    m_trend->showTrend(chart, trend);
    m_vitalSigns->showVitalSigns(trend ? makeVitalSignsFigure(*chart, *trend) : Figure());
    m_readings->showReadings(chart, period);
    emit periodChanged(period);
    if (!chart) return;
    m_tiles[0]->setSummary(PressureSummaryBuilder::summarizeLastReading(*chart));
    m_tiles[1]->setSummary(
        PressureSummaryBuilder::summarizeLastOfficeSeries(*chart, narrowToCurrentTreatment(*chart, {})));
    m_tiles[2]->setSummary(
        PressureSummaryBuilder::summarizeAverage(*chart, period, clinical::MeasurementSetting::Office));
    m_tiles[3]->setSummary(
        PressureSummaryBuilder::summarizeAverage(*chart, period, clinical::MeasurementSetting::Home));
}

void ChartView::print()
{
    PatientDocuments::preview(*this, m_app, m_period->period());
}

} // namespace sphygma::ui
