#include "ui/desktop/service/tests_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/service/bench_form.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_figures.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

TestsView::TestsView(workflows::AppContext& app, workflows::ServiceCheck& bench)
    : m_app(app),
      m_bench(bench),
      m_pressure(new SteadyLabel("figure")),
      m_step(makeLabel("heading")),
      m_instruction(makeLabel("muted")),
      m_reference(new QLineEdit),
      m_primary(makeButton("startTests", {}, "primary")),
      m_record(makeButton("showRecord", {})),
      m_form(new BenchForm(app.pool, bench)),
      m_findings(
          new TextTable("findings", tr("Findings"), {{tr("Test")}, {tr("Value"), 88}, {tr("Limit"), 88}, {{}, 60}})),
      m_remarks(makeLabel("small")),
      m_course(new PlotCard(app.pool)),
      m_errors(new PlotCard(app.pool))
{
    m_remarks->setObjectName("remarks");
    m_remarks->setWordWrap(true);
    m_findings->setMinimumHeight(60);
    auto* side = new QVBoxLayout;
    side->setSpacing(12);
    side->addWidget(m_form);
    side->addWidget(makeCardOf({m_findings}), 1);
    side->addStrut(452);
    auto* plots = new QVBoxLayout;
    plots->setSpacing(12);
    for (PlotCard* card : {m_course, m_errors}) {
        card->reportTo(app);
        card->view().setMinimumHeight(90);
        plots->addWidget(card, 1);
    }

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(12);
    grid->addWidget(makeHead(), 0, 0, 1, 2);
    grid->addLayout(plots, 1, 0);
    grid->addLayout(side, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    setFocusProxy(m_primary);

    connect(m_primary, &QPushButton::clicked, this, &TestsView::act);
    connect(m_reference, &QLineEdit::returnPressed, this, &TestsView::enterReference);
    connect(m_record, &QPushButton::clicked, this, [this] {
        if (m_bench.storing() == workflows::ServiceCheck::Storing::Refused)
            m_bench.save();
        else
            emit recordRequested();
    });
    connect(&bench, &workflows::ServiceCheck::updated, this, &TestsView::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &TestsView::follow);
    follow();
}

QWidget* TestsView::makeHead()
{
    m_pressure->setObjectName("benchPressure");
    m_pressure->setAccessibleDescription(tr("Pressure at the sensor"));
    m_step->setObjectName("benchStep");
    m_instruction->setObjectName("benchInstruction");
    m_instruction->setWordWrap(true);
    m_reference->setObjectName("referenceValue");
    m_reference->setAccessibleName(tr("What the reference shows, in mmHg"));
    m_reference->setPlaceholderText(tr("mmHg"));
    m_reference->setFixedWidth(110);
    m_primary->setMinimumWidth(170);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    for (QLabel* line : {m_step, m_instruction, m_remarks})
        words->addWidget(line);
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(20, 10, 20, 10);
    row->setSpacing(18);
    row->addWidget(m_pressure);
    row->addLayout(words, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_reference, m_record, m_primary})
        row->addWidget(control);
    return card;
}

void TestsView::act()
{
    if (m_bench.running())
        m_bench.stop();
    else if (m_bench.isReal(m_form->plan().address))
        askToStart();
    else if (const auto started = m_bench.start(m_form->plan()); !started)
        m_app.notifications.post(started.error());
}

void TestsView::askToStart()
{
    auto* dialog = new FormDialog(*this, tr("Is the cuff off?"),
                                  tr("These tests go beyond what an arm may bear, and Sphygma's own limits are lifted "
                                     "for them. Connect a rigid vessel of 500 ml, or wrap the cuff round a cylinder."),
                                  tr("Start"));
    auto* nobody = new QCheckBox(tr("Nobody wears the cuff"));
    nobody->setObjectName("nobodyWears");
    dialog->add({}, nobody);
    dialog->openFor([this, nobody] {
        if (!nobody->isChecked())
            records::refuse(ErrorKind::Usage, Message::tr("Confirm first that nobody wears the cuff."));
        records::must(m_bench.start(m_form->plan()));
    });
}

void TestsView::enterReference()
{
    const auto entered = m_bench.enterReference(m_reference->text());
    m_refusal = entered ? QString() : Wording::of(entered.error().message);
    m_reference->selectAll();
    follow();
}

void TestsView::follow()
{
    using enum workflows::ServiceCheck::Storing;
    const bool running = m_bench.running();
    const bool allowed = m_app.session.user() && mayService(*m_app.session.user());
    m_primary->setText(running ? tr("Stop  (Esc)") : tr("&Start the tests"));
    m_primary->setEnabled(running || (allowed && m_bench.storing() != Waiting));
    m_form->setEnabled(!running && allowed);
    m_record->setVisible(m_bench.storing() >= Refused);
    m_record->setText(m_bench.storing() == Refused ? tr("S&ave again") : tr("Sign &and print…"));

    const bool asking = m_bench.wantsReference();
    if (asking == m_reference->isHidden()) {
        m_refusal.clear();
        m_reference->clear();
        // A value that is typed too late must not press Stop.
        if (isVisible()) (asking ? static_cast<QWidget*>(m_reference) : m_findings)->setFocus();
        m_reference->setVisible(asking);
    }
    showGuidance();
    if (!allowed && !running) m_instruction->setText(tr("Only a technician or an administrator may run them."));
    showFindings();

    const auto& progress = m_bench.snapshot().progress.service;
    m_course->view().showFigure(ServiceFigures::pressureOf(m_bench.pressure()));
    m_errors->view().showFigure(ServiceFigures::errorsOf(
        m_bench.check(), progress ? std::span(progress->points) : std::span<const service::Point>()));
    for (PlotCard* card : {m_course, m_errors})
        card->setExportable(!running && !m_bench.check().findings.empty());
}

void TestsView::showGuidance()
{
    const device::Snapshot& snapshot = m_bench.snapshot();
    const service::Check& check = m_bench.check();
    m_pressure->setVisible(m_bench.running());
    m_pressure->setText(tr("%1 mmHg").arg(
        snapshot.pressure ? Wording::number(std::max(check.adjustment.corrected(*snapshot.pressure), 0.0), 1)
                          : u"–"_s));
    m_pressure->setFixedWidth(190);

    QString step = tr("Service tests");
    QString instruction = tr("Take the cuff off the patient, and connect a rigid vessel of 500 ml and the reference "
                             "manometer. All six tests take 15 minutes.");
    if (const auto& progress = snapshot.progress.service) {
        step = ServiceWording::of(*progress);
        instruction = m_bench.wantsReference() ? tr("Type what the reference shows, and press Enter.")
                                               : ServiceWording::methodOf(progress->test);
    } else if (m_bench.running()) {
        step = tr("Connecting…");
    } else if (m_bench.abort()) {
        step = tr("Ended early");
        instruction = Wording::of(m_bench.abort()->message);
    } else if (!check.findings.empty()) {
        step = tr("%1: %2").arg(ServiceWording::verdictOf(check.passed()), m_bench.serial());
        instruction = check.passed() ? tr("Every value is within its limit.")
                                     : tr("The device is blocked for patients until it passes.");
    }
    m_step->setText(step);
    m_instruction->setText(m_refusal.isEmpty() ? instruction : m_refusal);
    setLook(*m_instruction, m_refusal.isEmpty() && (check.passed() || m_bench.running()) ? "muted" : "raised");
    m_remarks->setText(ServiceWording::remarksOn(check).join(u' '));
    m_remarks->setVisible(!m_remarks->text().isEmpty());
}

void TestsView::showFindings()
{
    m_findings->setRows(allOf<service::Test>().size(),
                        [findings = m_bench.check().findings](std::size_t row) -> std::vector<Cell> {
                            const auto test = static_cast<service::Test>(row);
                            const auto found = std::ranges::find(findings, test, &service::Finding::test);
                            const Cell limit{ServiceWording::limitOf(test), Cell::Weight::Muted};
                            if (found == findings.end()) return {{ServiceWording::of(test)}, {}, limit, {}};
                            return {{ServiceWording::of(test)},
                                    {ServiceWording::valueOf(*found), Cell::Weight::Strong},
                                    limit,
                                    {ServiceWording::verdictOf(found->passed()), Cell::Weight::Strong,
                                     found->passed() ? clinical::Severity::Fine : clinical::Severity::High}};
                        });
}

} // namespace sphygma::ui
