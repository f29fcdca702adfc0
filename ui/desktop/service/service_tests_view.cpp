#include "ui/desktop/service/service_tests_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/service/service_check_form.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_plots.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/service_formatter.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

ServiceTestsView::ServiceTestsView(workflows::AppContext& app, workflows::ServiceCheck& serviceCheck)
    : m_app(app),
      m_serviceCheck(serviceCheck),
      m_pressure(new TabularNumberLabel("figure")),
      m_step(makeLabel("heading")),
      m_instruction(makeLabel("muted")),
      m_reference(new QLineEdit),
      m_startButton(makeButton("startTests", {}, "primary")),
      m_recordButton(makeButton("showRecord", {})),
      m_form(new ServiceCheckForm(app.pool, serviceCheck)),
      m_results(new TextTable("findings", tr("Test results"),
                              {{tr("Test")},
                               {tr("Value"), 88},
                               {/*: Column title: the limit that a test value must meet. */ tr("Limit"), 88},
                               {{}, 64}})),
      m_remarks(makeLabel("small")),
      m_pressurePlot(new PlotCard(app.pool)),
      m_errorPlot(new PlotCard(app.pool))
{
    m_remarks->setObjectName("remarks");
    m_remarks->setWordWrap(true);
    m_results->setMinimumHeight(60);
    auto* side = new QVBoxLayout;
    side->setSpacing(12);
    side->addWidget(m_form);
    side->addWidget(makeColumnCard({m_results}), 1);
    side->addStrut(452);
    auto* plots = new QVBoxLayout;
    plots->setSpacing(12);
    for (PlotCard* card : {m_pressurePlot, m_errorPlot}) {
        card->connectExportReporting(app);
        card->view().setMinimumHeight(90);
        plots->addWidget(card, 1);
    }

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(12);
    grid->addWidget(makeHeader(), 0, 0, 1, 2);
    grid->addLayout(plots, 1, 0);
    grid->addLayout(side, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    setFocusProxy(m_startButton);

    connect(m_startButton, &QPushButton::clicked, this, &ServiceTestsView::startOrStop);
    connect(m_reference, &QLineEdit::returnPressed, this, &ServiceTestsView::enterReference);
    connect(m_recordButton, &QPushButton::clicked, this, [this] {
        if (m_serviceCheck.saveState() == workflows::ServiceCheck::SaveState::Failed)
            m_serviceCheck.save();
        else
            emit checkRecordRequested();
    });
    connect(&serviceCheck, &workflows::ServiceCheck::updated, this, &ServiceTestsView::updateView);
    connect(&app.session, &workflows::Session::accessChanged, this, &ServiceTestsView::updateView);
    updateView();
}

QWidget* ServiceTestsView::makeHeader()
{
    m_pressure->setObjectName("benchPressure");
    m_pressure->setAccessibleDescription(tr("Pressure at the sensor"));
    m_step->setObjectName("benchStep");
    m_instruction->setObjectName("benchInstruction");
    m_instruction->setWordWrap(true);
    m_reference->setObjectName("referenceValue");
    m_reference->setAccessibleName(tr("Reference manometer reading in mmHg"));
    m_reference->setPlaceholderText(tr("mmHg"));
    m_reference->setFixedWidth(110);
    m_startButton->setMinimumWidth(170);

    auto* labels = new QVBoxLayout;
    labels->setSpacing(2);
    for (QLabel* line : {m_step, m_instruction, m_remarks})
        labels->addWidget(line);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(20, 10, 20, 10);
    row->setSpacing(18);
    row->addWidget(m_pressure);
    row->addLayout(labels, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_reference, m_recordButton, m_startButton})
        row->addWidget(control);
    return card;
}

void ServiceTestsView::startOrStop()
{
    if (m_serviceCheck.isRunning())
        m_serviceCheck.stop();
    else if (m_serviceCheck.isPhysicalDevice(m_form->plan().address))
        confirmStart();
    else if (const auto started = m_serviceCheck.start(m_form->plan()); !started)
        m_app.notifications.post(started.error());
}

void ServiceTestsView::confirmStart()
{
    auto* dialog = new FormDialog(
        *this, tr("Has the cuff been removed from the patient?"),
        tr("These tests exceed the limits that are safe for an arm, and Sphygma's own safety limits are disabled while "
           "they run. Connect a rigid 500 ml vessel, or wrap the cuff around a cylinder."),
        tr("Start"));
    auto* confirmation = new QCheckBox(tr("Nobody is wearing the cuff"));
    confirmation->setObjectName("nobodyWears");
    dialog->addRow({}, confirmation);
    dialog->openWithAction([this, confirmation] {
        if (!confirmation->isChecked())
            records::throwError(ErrorKind::Usage, Message::tr("First confirm that nobody is wearing the cuff."));
        records::unwrap(m_serviceCheck.start(m_form->plan()));
    });
}

void ServiceTestsView::enterReference()
{
    const auto entered = m_serviceCheck.enterReference(m_reference->text());
    m_inputError = entered ? QString() : Formatter::formatMessage(entered.error().message);
    m_reference->selectAll();
    updateView();
}

void ServiceTestsView::updateView()
{
    using enum workflows::ServiceCheck::SaveState;
    const bool running = m_serviceCheck.isRunning();
    const bool allowed = m_app.session.user() && mayService(*m_app.session.user());
    m_startButton->setText(running ? tr("Stop  (Esc)") : tr("&Start tests"));
    m_startButton->setEnabled(running || (allowed && m_serviceCheck.saveState() != Saving));
    m_form->setEnabled(!running && allowed);
    m_recordButton->setVisible(m_serviceCheck.saveState() >= Failed);
    m_recordButton->setText(m_serviceCheck.saveState() == Failed ? tr("Retry s&ave") : tr("Sign &and print…"));

    const bool needsReference = m_serviceCheck.isAwaitingReference();
    if (needsReference == m_reference->isHidden()) {
        m_inputError.clear();
        m_reference->clear();
        // Move the focus so that a value entered too late does not press Stop.
        if (isVisible()) (needsReference ? static_cast<QWidget*>(m_reference) : m_results)->setFocus();
        m_reference->setVisible(needsReference);
    }
    updateInstructions();
    if (!allowed && !running)
        m_instruction->setText(tr("Only a technician or an administrator can run the service tests."));
    updateResults();

    const auto& progress = m_serviceCheck.snapshot().progress.service;
    m_pressurePlot->view().showFigure(ServicePlots::makeSensorPressurePlot(m_serviceCheck.pressure()));
    m_errorPlot->view().showFigure(ServicePlots::makeStaticErrorPlot(
        m_serviceCheck.check(), progress ? std::span(progress->points) : std::span<const service::StaticTestPoint>()));
    for (PlotCard* card : {m_pressurePlot, m_errorPlot})
        card->setExportable(!running && !m_serviceCheck.check().findings.empty());
}

void ServiceTestsView::updateInstructions()
{
    const device::DeviceSnapshot& snapshot = m_serviceCheck.snapshot();
    const service::CheckResults& check = m_serviceCheck.check();
    m_pressure->setVisible(m_serviceCheck.isRunning());
    m_pressure->setText(tr("%1 mmHg").arg(
        snapshot.pressure ? Formatter::number(std::max(check.adjustment.corrected(*snapshot.pressure), 0.0), 1)
                          : u"–"_s));
    // The width is that of the longest value, so that the text beside it stays in place.
    m_pressure->ensurePolished();
    m_pressure->setFixedWidth(
        m_pressure->fontMetrics().horizontalAdvance(tr("%1 mmHg").arg(Formatter::number(400.0, 1))) + 16);

    QString step = tr("Service tests");
    QString instruction = tr("Remove the cuff from the patient, then connect a rigid 500 ml vessel and the reference "
                             "manometer. The six tests take 15 minutes in total.");
    if (const auto& progress = snapshot.progress.service) {
        step = ServiceFormatter::describeProgress(*progress);
        instruction = m_serviceCheck.isAwaitingReference()
                          ? tr("Enter the reference manometer's reading and press Enter.")
                          : ServiceFormatter::describeMethod(progress->test);
    } else if (m_serviceCheck.isRunning()) {
        step = tr("Connecting…");
    } else if (m_serviceCheck.abortReason()) {
        step = tr("Tests aborted");
        instruction = Formatter::formatMessage(m_serviceCheck.abortReason()->message);
    } else if (!check.findings.empty()) {
        //: %1 is the result (passed or failed), %2 the device's serial number.
        step = tr("%1: %2").arg(ServiceFormatter::formatPassFail(check.passed()), m_serviceCheck.serial());
        instruction = check.passed() ? tr("All values are within their limits.")
                                     : tr("The device is blocked for patient use until it passes the tests.");
    }
    m_step->setText(step);
    m_instruction->setText(m_inputError.isEmpty() ? instruction : m_inputError);
    setStyleClass(*m_instruction,
                  m_inputError.isEmpty() && (check.passed() || m_serviceCheck.isRunning()) ? "muted" : "raised");
    m_remarks->setText(ServiceFormatter::formatRemarks(check).join(u' '));
    m_remarks->setVisible(!m_remarks->text().isEmpty());
}

void ServiceTestsView::updateResults()
{
    m_results->setRows(enumValues<service::ServiceTest>().size(),
                       [findings = m_serviceCheck.check().findings](std::size_t row) -> std::vector<TableCell> {
                           const auto test = static_cast<service::ServiceTest>(row);
                           const auto found = std::ranges::find(findings, test, &service::TestResult::test);
                           const TableCell limit{ServiceFormatter::formatLimit(test), TableCell::Weight::Muted};
                           if (found == findings.end()) return {{ServiceFormatter::displayName(test)}, {}, limit, {}};
                           return {{ServiceFormatter::displayName(test)},
                                   {ServiceFormatter::formatResultValue(*found), TableCell::Weight::Strong},
                                   limit,
                                   {ServiceFormatter::formatPassFail(found->passed()), TableCell::Weight::Strong,
                                    found->passed() ? clinical::Severity::Fine : clinical::Severity::High}};
                       });
}

} // namespace sphygma::ui
