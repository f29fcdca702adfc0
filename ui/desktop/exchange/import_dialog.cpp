#include "ui/desktop/exchange/import_dialog.h"

#include "ui/desktop/exchange/column_mapping_view.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QFileInfo>

namespace sphygma::ui {

/// One line of the file. It points to either a rejection or a reading inside a `Preview`.
struct ImportDialog::PreviewRow {
    std::size_t line = 0;
    const records::ImportRejection* rejection = nullptr;
    const records::Reading* candidate = nullptr;
    bool isNew = false;

    QString remarks() const
    {
        if (rejection != nullptr) return Formatter::formatMessage(rejection->reason);
        return Formatter::joinItems({RecordFormatter::displayName(candidate->setting),
                                     RecordFormatter::formatStatusFlags(*candidate, {}), candidate->note.simplified()});
    }

    std::vector<TableCell> cells() const
    {
        if (rejection != nullptr)
            return {{QString::number(line)},
                    {resultText(*this), TableCell::Weight::Plain, clinical::Severity::High},
                    {},
                    {},
                    {},
                    {remarks()}};
        const records::Reading& reading = *candidate;
        const auto weight = isNew ? TableCell::Weight::Plain : TableCell::Weight::Muted;
        return {{QString::number(line), weight},
                {resultText(*this), weight},
                {RecordFormatter::formatDateTime(reading.at), weight},
                {RecordFormatter::formatPressure(reading), isNew ? TableCell::Weight::Strong : weight},
                {RecordFormatter::formatPulse(reading), weight},
                {remarks(), weight}};
    }
};

/// The parsed diary, with its lines classified as new, duplicate or rejected.
struct ImportDialog::Preview {
    std::shared_ptr<const exchange::Diary> diary;
    records::ImportOutcome sorting;
    std::vector<records::ImportRejection> rejected;

    /// Lists the rejected lines first, then the new readings, and then the duplicates.
    std::vector<PreviewRow> rows() const
    {
        std::vector<PreviewRow> all;
        all.reserve(rejected.size() + sorting.accepted.size() + sorting.duplicates.size());
        for (const records::ImportRejection& rejection : rejected)
            all.push_back({rejection.line, &rejection});
        for (const auto* group : {&sorting.accepted, &sorting.duplicates})
            for (const std::size_t index : *group) {
                const records::ImportCandidate& candidate = diary->candidates.at(index);
                all.push_back({candidate.line, nullptr, &candidate.reading, group == &sorting.accepted});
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
        "preview", tr("Import preview"), [](const PreviewRow& row) { return static_cast<qint64>(row.line); },
        //: Column title: the line number in the imported file.
        {{tr("Line"), 56, [](const PreviewRow& row) { return static_cast<double>(row.line); }},
         //: Column title: whether the line is new, a duplicate or rejected.
         {tr("Result"), 104, &ImportDialog::resultText},
         //: Column title: date and time of the reading.
         {tr("Time"), 176, ifAccepted(&records::Reading::at)},
         {tr("mmHg"), 70, ifAccepted(pressureSortValue)},
         //: Column title: pulse rate.
         {tr("Pulse"), 48, ifAccepted(pulseSortValue)},
         {tr("Remarks"), 0, &PreviewRow::remarks}});
}

QString ImportDialog::resultText(const PreviewRow& row)
{
    //: Import status of a reading.
    if (row.rejection != nullptr) return tr("Rejected");
    //: Import status of a reading.
    return row.isNew ? tr("New") : /*: Import status of a reading that is already in the database. */ tr("Duplicate");
}

ImportDialog::ImportDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const QString& file)
    : FormDialog(
          parent, tr("Import blood pressure diary"),
          tr("File: %1. Patient: %2").arg(QFileInfo(file).fileName(), RecordFormatter::formatPatientIdentity(patient)),
          //: Button (verb).
          tr("Import")),
      m_app(app),
      m_patient(patient.key),
      m_fileName(QFileInfo(file).fileName()),
      m_job(app.pool),
      m_columns(new ColumnMappingView),
      m_dateOrder(new EnumComboBox<exchange::DateOrder>("dateOrder", &ExchangeFormatter::displayName,
                                                        tr("Date order: from file"))),
      //: The setting is where the readings were taken, such as office or home.
      m_setting(new EnumComboBox<clinical::MeasurementSetting>("importSetting", &RecordFormatter::displayName,
                                                               tr("Setting: from file"))),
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
    setContentWidth(width);
    addRow({}, makeOptionsRow());
    addRow({}, m_columns);
    addRow({}, outcome);

    connect(m_columns, &ColumnMappingView::fieldAssigned, this,
            [this](std::size_t columnIndex, exchange::DiaryField field) {
                m_options.assignments[columnIndex] = field;
                parseDiary();
            });
    setAcceptEnabled(false);
    openToSave(
        app, [this] { return prepareImport(); },
        [&app, done = m_importResult] {
            app.notifications.post(
                QStringList(QStringList{tr("%n readings imported.", nullptr, static_cast<int>(done->accepted.size()))} +
                            Formatter::formatMessages(done->warnings))
                    .join(u' '));
        });
    m_job.start<std::shared_ptr<const exchange::Sheets>>(
        [path = toPath(file)](const JobContext&) {
            return records::catchErrors([&path] {
                return std::make_shared<const exchange::Sheets>(records::unwrap(exchange::readSheets(path)));
            });
        },
        [this](const Result<std::shared_ptr<const exchange::Sheets>>& sheets) {
            m_sheets = sheets.value_or(nullptr);
            if (!sheets) showImportError(sheets.error());
            parseDiary();
        });
}

QWidget* ImportDialog::makeOptionsRow()
{
    m_person->setObjectName("person");
    //: Asks whose readings to import from a file that holds those of several people.
    m_person->addItem(tr("Select person"));
    m_person->setAccessibleName(tr("Select person"));
    m_person->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_dateOrder->setAccessibleName(tr("Order of day and month"));
    m_setting->setAccessibleName(tr("Measurement setting"));
    auto* questions = new QWidget;
    auto* row = new QHBoxLayout(questions);
    row->setContentsMargins({});
    for (QComboBox* question : std::initializer_list<QComboBox*>{m_setting, m_dateOrder, m_person}) {
        row->addWidget(question);
        connect(question, &QComboBox::currentIndexChanged, this, &ImportDialog::parseDiary);
    }
    row->addStretch();
    m_dateOrder->hide();
    m_person->hide();
    questions->setFocusProxy(m_setting);
    return questions;
}

void ImportDialog::parseDiary()
{
    if (!m_sheets) return;
    m_request.cancel();
    m_preview.reset();
    setAcceptEnabled(false);
    m_options.dateOrder = m_dateOrder->selectedValue();
    m_options.setting = m_setting->selectedValue();
    m_options.person =
        m_person->currentIndex() > 0 ? std::optional(m_person->currentText().toStdString()) : std::nullopt;
    m_job.start<std::shared_ptr<const exchange::Diary>>(
        [sheets = m_sheets, options = m_options](const JobContext&) {
            return std::make_shared<const exchange::Diary>(exchange::parseDiary(*sheets, options));
        },
        [this](const Result<std::shared_ptr<const exchange::Diary>>& diary) {
            if (diary) updateOptions(**diary);
            if (diary && !(*diary)->error)
                requestPreview(*diary);
            else
                showImportError(diary ? *(*diary)->error : diary.error());
        });
}

void ImportDialog::requestPreview(const std::shared_ptr<const exchange::Diary>& diary)
{
    m_request.start(
        [diary, patient = m_patient](records::Records& records) {
            return records::catchErrors([&] {
                const records::ImportOutcome sorting = unwrap(previewImport(records, patient, diary->candidates));
                return std::make_shared<const Preview>(diary, sorting, collectRejections(*diary, sorting));
            });
        },
        [this](const Result<std::shared_ptr<const Preview>>& preview) {
            if (preview)
                showPreview(*preview);
            else
                showImportError(preview.error());
        });
}

void ImportDialog::updateOptions(const exchange::Diary& diary)
{
    m_columns->showColumns(diary.columns);
    m_dateOrder->setVisible(diary.hasAmbiguousDates);
    m_person->setVisible(diary.persons.size() > 1 || m_options.person);
    if (m_options.person) return;
    const QSignalBlocker blocker(m_person);
    while (m_person->count() > 1)
        m_person->removeItem(1);
    for (const std::string& person : diary.persons)
        m_person->addItem(QString::fromStdString(person));
}

void ImportDialog::showPreview(const std::shared_ptr<const Preview>& preview)
{
    m_preview = preview;
    //: The arguments are numbers of readings.
    m_summary->setText(tr("New: %1. Duplicates: %2. Rejected: %3.")
                           .arg(preview->sorting.accepted.size())
                           .arg(preview->sorting.duplicates.size())
                           .arg(preview->rejected.size()));
    m_warnings->setText(
        (Formatter::formatMessages(preview->diary->warnings) + Formatter::formatMessages(preview->sorting.warnings))
            .join(u' '));
    m_warnings->setVisible(!m_warnings->text().isEmpty());
    // The lambda keeps the preview alive, because the rows point into it.
    m_table->setItems(preview->rows(), [preview](const PreviewRow& row) { return row.cells(); });
    setAcceptEnabled(!preview->sorting.accepted.empty());
}

void ImportDialog::showImportError(const Error& error)
{
    m_summary->setText(error.kind == ErrorKind::Usage ? tr("More information is needed to import this file")
                                                      : tr("The file cannot be imported as it is"));
    m_warnings->setText(Formatter::formatMessage(error.message));
    m_warnings->show();
    m_table->clear();
}

workflows::DatabaseChange ImportDialog::prepareImport()
{
    if (!m_preview) records::throwError(ErrorKind::Usage, Message::tr("Wait for the preview."));
    return [diary = m_preview->diary, patient = m_patient, name = m_fileName,
            done = m_importResult](records::Records& records) {
        return records::catchErrors([&] { *done = unwrap(importReadings(records, patient, name, diary->candidates)); });
    };
}

} // namespace sphygma::ui
