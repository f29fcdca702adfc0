#include "ui/desktop/patients/worklist_view.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/list_report.h"
#include "ui/presentation/text/care_plan_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace sphygma::ui {
namespace {

using records::WorklistEntry;

enum WorklistColumn : std::uint8_t {
    NameColumn,
    BirthColumn,
    IdColumn,
    PressureColumn,
    TargetColumn,
    TakenColumn,
    RecallColumn,
    StatusColumn
};

std::vector<ItemTable<WorklistEntry>::ItemColumn> makeWorklistColumns()
{
    using Sorted = std::optional<SortValue>;
    const QStringList titles = CarePlanFormatter::worklistTitles();
    return {{titles[NameColumn], 0},
            {titles[BirthColumn], 140, [](const WorklistEntry& entry) { return entry.patient.dateOfBirth; }},
            {titles[IdColumn], 140, [](const WorklistEntry& entry) { return entry.patient.patientId; }},
            {titles[PressureColumn], 104,
             [](const WorklistEntry& entry) {
                 return entry.lastReading ? pressureSortValue(*entry.lastReading) : Sorted();
             }},
            {titles[TargetColumn], 70,
             [](const WorklistEntry& entry) {
                 const auto& target = entry.patient.care.target;
                 return target ? Sorted(std::pair(target->systolic, target->diastolic)) : Sorted();
             }},
            {titles[TakenColumn], 144,
             [](const WorklistEntry& entry) { return entry.lastReading ? Sorted(entry.lastReading->at) : Sorted(); }},
            {titles[RecallColumn], 104,
             [](const WorklistEntry& entry) {
                 return entry.patient.care.recall.isValid() ? Sorted(entry.patient.care.recall) : Sorted();
             }},
            {titles[StatusColumn], 170}};
}

std::vector<TableCell> makeWorklistCells(const WorklistEntry& entry, QDate today,
                                         const records::Preferences& preferences)
{
    using clinical::Severity;
    std::vector<TableCell> cells;
    for (const QString& text : CarePlanFormatter::formatWorklistEntry(entry, today))
        cells.push_back({text});
    cells[NameColumn].weight = cells[PressureColumn].weight = TableCell::Weight::Strong;
    cells[StatusColumn].severity = entry.openAlerts > 0 ? Severity::High : Severity::Raised;
    if (entry.isAboveTarget()) cells[PressureColumn].severity = Severity::Raised;
    if (entry.lastReading && !findBreaches(*entry.lastReading, entry.patient, preferences.limits).empty())
        cells[PressureColumn].severity = Severity::High;
    return cells;
}

} // namespace

WorklistView::WorklistView(workflows::AppContext& app)
    : m_app(app),
      m_request(app.database),
      m_filters(new QButtonGroup(this)),
      m_count(makeLabel("small")),
      m_showAll(makeButton("showAll", tr("Show all"), "small")),
      m_table(new ItemTable<WorklistEntry>(
          "worklist", tr("Worklist"), [](const WorklistEntry& entry) { return std::to_underlying(entry.patient.key); },
          makeWorklistColumns()))
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (const auto each : enumValues<records::WorklistFilter>()) {
        auto* button = makeButton("", CarePlanFormatter::displayName(each), "tab");
        button->setObjectName(QStringLiteral("filter-") + QString::fromLatin1(toString(each)));
        button->setCheckable(true);
        button->setChecked(each == records::WorklistFilter::All);
        m_filters->addButton(button, static_cast<int>(each));
        row->addWidget(button);
    }
    auto* exportButton = makeButton("exportWorklist", tr("E&xport…"), "small");
    auto* printButton = makeButton("printWorklist", tr("&Print…"), "small");
    m_count->setObjectName("worklistCount");
    row->addStretch();
    row->addWidget(m_count);
    row->addSpacing(8);
    row->addWidget(m_showAll);
    row->addWidget(printButton);
    row->addWidget(exportButton);
    m_showAll->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_table, 1);
    setFocusProxy(m_table);

    connect(m_filters, &QButtonGroup::idClicked, this, [this] {
        m_wantsAll = m_table->horizontalHeader()->sortIndicatorSection() >= 0;
        reload();
    });
    connect(m_showAll, &QPushButton::clicked, this, &WorklistView::loadAll);
    connect(m_table->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &WorklistView::loadAll);
    connect(printButton, &QPushButton::clicked, this, &WorklistView::print);
    addPrintShortcut(*this, [this] { print(); });
    connect(exportButton, &QPushButton::clicked, this, &WorklistView::promptForExportFile);
    connect(m_table, &TableView::rowActivated, this,
            [this] { emit patientChosen(m_table->selectedItem()->patient.key); });
    connect(&app.session, &workflows::Session::refreshing, this, &WorklistView::reload);
    connect(&app.session, &workflows::Session::accessChanged, this, &WorklistView::reload);
}

void WorklistView::showEvent(QShowEvent* /*event*/)
{
    reload();
}

records::WorklistFilter WorklistView::filter() const
{
    return static_cast<records::WorklistFilter>(m_filters->checkedId());
}

void WorklistView::loadAll()
{
    if (!std::exchange(m_wantsAll, true)) reload();
}

void WorklistView::reload()
{
    constexpr int firstScreens = 100;
    m_request.cancel();
    if (!m_app.session.canViewPatients()) {
        m_table->clear();
    } else if (isVisible()) {
        m_request.start([filter = filter(), limit = m_wantsAll ? std::nullopt : std::optional(firstScreens)](
                            records::Records& records) { return loadWorklist(records, filter, limit); },
                        [this](Result<records::Worklist> worklist) {
                            if (worklist) {
                                showWorklist(std::move(*worklist));
                                return;
                            }
                            // An outdated list would suggest that nobody else is due.
                            m_table->clear();
                            m_count->setText(tr("The list could not be loaded."));
                        });
    }
}

void WorklistView::showWorklist(records::Worklist worklist)
{
    const auto count = static_cast<int>(worklist.entries.size());
    m_count->setText(worklist.hasMore ? tr("The first %n patients", nullptr, count)
                                      : tr("%n patients", nullptr, count));
    m_showAll->setVisible(worklist.hasMore);
    m_table->setItems(std::move(worklist.entries),
                      [today = worklist.loadedAt.date(), preferences = worklist.preferences](
                          const WorklistEntry& entry) { return makeWorklistCells(entry, today, preferences); });
}

void WorklistView::print()
{
    // A list that is fully loaded is printed in the displayed order.
    const auto displayed = m_wantsAll ? std::optional(m_table->toFormattedTable()) : std::nullopt;
    const auto load = [filter = filter(), displayed](records::Records& records) -> Printable::LayOutFunction {
        return [displayed, worklist = unwrap(exportWorklist(records, filter))] {
            PrintedList list = CarePlanFormatter::formatWorklist(worklist);
            if (displayed && displayed->rows.size() == list.table.rows.size()) list.table = *displayed;
            return layOutList(list, worklist.preferences);
        };
    };
    //: The second text is a suggested file name.
    new PrintPreviewDialog(*this, m_app, {{tr("Worklist"), tr("worklist"), load}});
}

void WorklistView::promptForExportFile()
{
    const auto save = [this](const QString& file) {
        ReportSaver(m_app).prepareAndWrite(
            file, [file, filter = filter()](records::Records& records) -> ReportSaver::WriteFunction {
                return [file, worklist = unwrap(exportWorklist(records, filter))] {
                    return writeList(CarePlanFormatter::formatWorklist(worklist), worklist.preferences, toPath(file));
                };
            });
    };
    openFileDialog(*this, {tr("Export the worklist"), {}, {tr("CSV (*.csv)")}, tr("worklist") + QStringLiteral(".csv")},
                   save);
}

} // namespace sphygma::ui
