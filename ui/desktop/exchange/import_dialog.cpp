#include "ui/desktop/exchange/import_dialog.h"

#include "ui/desktop/exchange/column_strip.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QFileInfo>

namespace sphygma::ui {

/// A line of the file. It points into a `Preview`, to either a rejection or a reading.
struct ImportDialog::PreviewRow {
    std::size_t line = 0;
    const records::Rejection* rejection = nullptr;
    const records::Reading* candidate = nullptr;
    bool fresh = false;

    QString remarks() const
    {
        if (rejection != nullptr) return Wording::of(rejection->reason);
        return Wording::row({RecordWording::of(candidate->setting), RecordWording::marksOf(*candidate, {}),
                             candidate->note.simplified()});
    }

    std::vector<Cell> cells() const
    {
        if (rejection != nullptr)
            return {{QString::number(line)},
                    {resultText(*this), Cell::Weight::Plain, clinical::Severity::High},
                    {},
                    {},
                    {},
                    {remarks()}};
        const records::Reading& reading = *candidate;
        const auto weight = fresh ? Cell::Weight::Plain : Cell::Weight::Muted;
        return {{QString::number(line), weight},
                {resultText(*this), weight},
                {RecordWording::of(reading.at), weight},
                {RecordWording::pressureOf(reading), fresh ? Cell::Weight::Strong : weight},
                {RecordWording::pulseOf(reading), weight},
                {remarks(), weight}};
    }
};

struct ImportDialog::Preview {
    std::shared_ptr<const exchange::Diary> diary;
    records::Sorting sorting;
    std::vector<records::Rejection> rejected;

    /// Lists the rejected lines first, then the new readings, and then the duplicates.
    std::vector<PreviewRow> rows() const
    {
        std::vector<PreviewRow> all;
        all.reserve(rejected.size() + sorting.fresh.size() + sorting.duplicates.size());
        for (const records::Rejection& rejection : rejected)
            all.push_back({rejection.line, &rejection});
        for (const auto* group : {&sorting.fresh, &sorting.duplicates})
            for (const std::size_t index : *group) {
                const records::Candidate& candidate = diary->candidates.at(index);
                all.push_back({candidate.line, nullptr, &candidate.reading, group == &sorting.fresh});
            }
        return all;
    }
};

ItemTable<ImportDialog::PreviewRow>* ImportDialog::makeTable()
{
    const auto ifAccepted = [](auto sortValue) {
        return [sortValue](const PreviewRow& row) -> std::optional<SortValue> {
            if (row.candidate == nullptr) return std::nullopt;
            return std::invoke(sortValue, *row.candidate);
        };
    };
    return new ItemTable<PreviewRow>(
        "preview", tr("What each row becomes"), [](const PreviewRow& row) { return static_cast<qint64>(row.line); },
        {{tr("Line"), 56, [](const PreviewRow& row) { return static_cast<double>(row.line); }},
         {tr("Result"), 104, &ImportDialog::resultText},
         {tr("Time"), 176, ifAccepted(&records::Reading::at)},
         {tr("mmHg"), 70, ifAccepted(pressureSortValue)},
         {tr("Pulse"), 48, ifAccepted(pulseSortValue)},
         {tr("Remarks"), 0, &PreviewRow::remarks}});
}

QString ImportDialog::resultText(const PreviewRow& row)
{
    if (row.rejection != nullptr) return tr("Rejected");
    return row.fresh ? tr("New") : tr("There already");
}

ImportDialog::ImportDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const QString& file)
    : FormDialog(parent, tr("Import a diary"),
                 tr("From %1, for %2").arg(QFileInfo(file).fileName(), RecordWording::identityOf(patient)),
                 tr("Import")),
      m_app(app),
      m_patient(patient.key),
      m_fileName(QFileInfo(file).fileName()),
      m_job(app.pool),
      m_columns(new ColumnStrip),
      m_order(new Choice<exchange::DateOrder>("dateOrder", &ExchangeWording::of, tr("Dates: as the file shows"))),
      m_setting(new Choice<clinical::Setting>("importSetting", &RecordWording::of, tr("Taken: as the file shows"))),
      m_person(new QComboBox),
      m_summary(makeLabel("heading", tr("Reading the file…"))),
      m_warnings(makeLabel("body")),
      m_table(makeTable())
{
    constexpr int width = 900;
    m_options.patient = patient;
    m_options.thisYear = app.clock.now().date().year();
    m_summary->setObjectName("importSummary");
    m_warnings->setObjectName("importWarnings");
    m_warnings->setWordWrap(true);
    m_warnings->setAlignment(Qt::AlignTop);
    m_warnings->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* outcome = new QWidget;
    outcome->setFixedSize(width, 330);
    auto* column = new QVBoxLayout(outcome);
    column->setContentsMargins({});
    column->addWidget(m_summary);
    column->addWidget(m_warnings);
    column->addWidget(m_table, 1);
    widenTo(width);
    add({}, makeQuestions());
    add({}, m_columns);
    add({}, outcome);

    connect(m_columns, &ColumnStrip::assigned, this, [this](std::size_t place, exchange::Field field) {
        m_options.assignments[place] = field;
        read();
    });
    allowAccepting(false);
    openToSave(
        app, [this] { return prepare(); },
        [&app, done = m_done] {
            app.notifications.post(QStringList(QStringList{tr("Readings imported: %1.").arg(done->fresh.size())} +
                                               Wording::of(done->warnings))
                                       .join(u' '));
        });
    m_job.start<std::shared_ptr<const exchange::Sheets>>(
        [path = pathOf(file)](const JobContext&) {
            return records::attempt([&path] {
                return std::make_shared<const exchange::Sheets>(records::must(exchange::readSheets(path)));
            });
        },
        [this](const Result<std::shared_ptr<const exchange::Sheets>>& sheets) {
            m_sheets = sheets.value_or(nullptr);
            if (!sheets) showProblem(sheets.error());
            read();
        });
}

QWidget* ImportDialog::makeQuestions()
{
    m_person->setObjectName("person");
    m_person->addItem(tr("Whose readings?"));
    m_person->setAccessibleName(tr("Whose readings?"));
    m_person->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_order->setAccessibleName(tr("The order of day and month"));
    m_setting->setAccessibleName(tr("Where the readings were taken"));
    auto* questions = new QWidget;
    auto* row = new QHBoxLayout(questions);
    row->setContentsMargins({});
    for (QComboBox* question : std::initializer_list<QComboBox*>{m_setting, m_order, m_person}) {
        row->addWidget(question);
        connect(question, &QComboBox::currentIndexChanged, this, &ImportDialog::read);
    }
    row->addStretch();
    m_order->hide();
    m_person->hide();
    questions->setFocusProxy(m_setting);
    return questions;
}

void ImportDialog::read()
{
    if (!m_sheets) return;
    m_request.cancel();
    m_preview.reset();
    allowAccepting(false);
    m_options.dateOrder = m_order->chosen();
    m_options.setting = m_setting->chosen();
    m_options.person =
        m_person->currentIndex() > 0 ? std::optional(m_person->currentText().toStdString()) : std::nullopt;
    m_job.start<std::shared_ptr<const exchange::Diary>>(
        [sheets = m_sheets, options = m_options](const JobContext&) {
            return std::make_shared<const exchange::Diary>(diaryOf(*sheets, options));
        },
        [this](const Result<std::shared_ptr<const exchange::Diary>>& diary) {
            if (diary) showQuestions(**diary);
            if (diary && !(*diary)->obstacle)
                sort(*diary);
            else
                showProblem(diary ? *(*diary)->obstacle : diary.error());
        });
}

void ImportDialog::sort(const std::shared_ptr<const exchange::Diary>& diary)
{
    m_request.start(
        [diary, patient = m_patient](records::Records& records) {
            return records::attempt([&] {
                const records::Sorting sorting = must(previewImport(records, patient, diary->candidates));
                return std::make_shared<const Preview>(diary, sorting, rejectionsOf(*diary, sorting));
            });
        },
        [this](const Result<std::shared_ptr<const Preview>>& preview) {
            if (preview)
                showPreview(*preview);
            else
                showProblem(preview.error());
        });
}

void ImportDialog::showQuestions(const exchange::Diary& diary)
{
    m_columns->showColumns(diary.columns);
    m_order->setVisible(diary.hasOpenDates);
    m_person->setVisible(diary.persons.size() > 1 || m_options.person);
    if (m_options.person) return;
    const QSignalBlocker quiet(m_person);
    while (m_person->count() > 1)
        m_person->removeItem(1);
    for (const std::string& person : diary.persons)
        m_person->addItem(QString::fromStdString(person));
}

void ImportDialog::showPreview(const std::shared_ptr<const Preview>& preview)
{
    m_preview = preview;
    m_summary->setText(tr("New: %1. There already: %2. Rejected: %3.")
                           .arg(preview->sorting.fresh.size())
                           .arg(preview->sorting.duplicates.size())
                           .arg(preview->rejected.size()));
    m_warnings->setText((Wording::of(preview->diary->warnings) + Wording::of(preview->sorting.warnings)).join(u' '));
    m_warnings->setVisible(!m_warnings->text().isEmpty());
    // The function holds on to the preview, into which the rows point.
    m_table->setItems(preview->rows(), [preview](const PreviewRow& row) { return row.cells(); });
    allowAccepting(!preview->sorting.fresh.empty());
}

void ImportDialog::showProblem(const Error& error)
{
    m_summary->setText(error.kind == ErrorKind::Usage ? tr("The file leaves a question open")
                                                      : tr("The file cannot be read like this"));
    m_warnings->setText(Wording::of(error.message));
    m_warnings->show();
    m_table->clear();
}

workflows::DatabaseChange ImportDialog::prepare()
{
    if (!m_preview) records::refuse(ErrorKind::Usage, Message::tr("Wait for the preview."));
    return
        [diary = m_preview->diary, patient = m_patient, name = m_fileName, done = m_done](records::Records& records) {
            return records::attempt([&] { *done = must(importReadings(records, patient, name, diary->candidates)); });
        };
}

} // namespace sphygma::ui
