#include "ui/desktop/common/print_preview.h"

#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/table_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/list_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFileInfo>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// The preview paints all its pages at once on the GUI thread, so a long list is cut short there.
constexpr int maxPreviewPages = 20;

Result<void> checkIsNotRecording(const QString& recording, const std::filesystem::path& file)
{
    if (recording.isEmpty()) return {};
    for (const std::filesystem::path& input : formats::listRecordingFiles(toPath(recording)))
        if (std::error_code absent; std::filesystem::equivalent(input, file, absent))
            return failInFile(
                file,
                {ErrorKind::File, Message::tr("This would overwrite the recording itself. Choose another file name.")});
    return {};
}

} // namespace

Printable makePrintableTable(workflows::AppContext& app, const TableView& table, const records::Patient* patient)
{
    const PrintedList list{table.accessibleName(),
                           patient != nullptr ? RecordFormatter::formatPatientIdentity(*patient) : QString(),
                           app.clock.now(), table.toFormattedTable()};
    const auto load = [list, name = table.objectName(),
                       key = patient != nullptr ? std::optional(patient->key) : std::nullopt](
                          records::Records& records) -> Printable::LayOutFunction {
        records::unwrap(records.logAccess(records::Permission::Basic, records::AuditAction::PrintList, key, name));
        return [list, preferences = unwrap(loadPreferences(records))] { return layOutList(list, preferences); };
    };
    return {list.title, table.objectName(), load};
}

void addPrintShortcut(QWidget& view, const std::function<void()>& print)
{
    addShortcutAction(view, "printCommand", PrintPreviewDialog::tr("Print"), Qt::CTRL | Qt::Key_P, print);
}

PrintPreviewDialog::PrintPreviewDialog(QWidget& parent, workflows::AppContext& app, std::vector<Printable> choices)
    : QDialog(&parent),
      m_app(app),
      m_choices(std::move(choices)),
      m_request(app.database),
      m_job(app.pool),
      m_previewPrinter(std::make_unique<QPrinter>()),
      m_preview(new QPrintPreviewWidget(m_previewPrinter.get())),
      m_status(makeLabel("muted")),
      m_save(makeButton("savePdf", tr("Save as PDF…"))),
      m_print(makeButton("print", tr("Print…"), "accept"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setStyleClass(*this, "form");
    setWindowTitle(tr("Print preview"));
    m_previewPrinter->setOutputFormat(QPrinter::PdfFormat);
    m_previewPrinter->setFullPage(true);
    m_preview->fitToWidth();
    for (QWidget* part : m_preview->findChildren<QWidget*>())
        part->setAccessibleName(windowTitle());
    connect(m_preview, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* printer) {
        if (m_document) m_document->print(*printer, 1, maxPreviewPages);
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 14, 20, 14);
    column->addLayout(makeChoiceRow());
    column->addWidget(m_preview, 1);
    column->addLayout(makeButtonRow());
    resize(880, parent.window()->height() - 30);

    addPrintShortcut(*this, [this] { m_print->click(); });
    load(0);
    open();
}

PrintPreviewDialog::~PrintPreviewDialog()
{
    // The preview refers to its printer, which would otherwise be destroyed first.
    delete m_preview;
}

QLayout* PrintPreviewDialog::makeChoiceRow()
{
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel("title", windowTitle()), 1);
    if (m_choices.size() < 2) return row;

    auto* buttons = new QButtonGroup(this);
    for (int index = 0; const Printable& choice : m_choices) {
        auto* button = makeButton("", choice.name, "tab");
        button->setObjectName(u"document%1"_s.arg(index));
        button->setCheckable(true);
        button->setChecked(index == 0);
        button->setAutoDefault(false);
        buttons->addButton(button, index++);
        row->addWidget(button);
    }
    connect(buttons, &QButtonGroup::idClicked, this, [this](int index) { load(static_cast<std::size_t>(index)); });
    return row;
}

QLayout* PrintPreviewDialog::makeButtonRow()
{
    m_status->setObjectName("previewStatus");
    m_status->setWordWrap(true);
    auto* close = makeButton("cancel", tr("Close"));
    m_print->setDefault(true);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, &PrintPreviewDialog::promptForFile);
    connect(m_print, &QPushButton::clicked, this, &PrintPreviewDialog::choosePrinter);

    auto* row = new QHBoxLayout;
    row->addWidget(m_status, 1);
    for (QPushButton* button : {close, m_save, m_print})
        row->addWidget(button);
    return row;
}

void PrintPreviewDialog::load(std::size_t choice)
{
    m_choice = choice;
    m_request.cancel();
    m_job.cancel();
    showDocument(fail(ErrorKind::Cancelled, Message::verbatim(tr("Preparing…").toStdString())));

    const auto& content = m_choices.at(choice).content;
    if (const auto* function = std::get_if<Printable::LayOutFunction>(&content)) {
        layOut(*function);
        return;
    }
    m_request.start([loadData = std::get<Printable::LoadFunction>(content)](
                        records::Records& records) { return records::catchErrors([&] { return loadData(records); }); },
                    [this](const Result<Printable::LayOutFunction>& function) {
                        if (function)
                            layOut(*function);
                        else
                            showDocument(std::unexpected(function.error()));
                    });
}

void PrintPreviewDialog::layOut(const Printable::LayOutFunction& function)
{
    m_job.start<ReportDocument>([function](const JobContext&) { return function(); },
                                [this](Result<ReportDocument> document) { showDocument(std::move(document)); });
}

void PrintPreviewDialog::showDocument(Result<ReportDocument> document)
{
    m_document = document ? std::make_shared<const ReportDocument>(std::move(*document)) : nullptr;
    m_save->setEnabled(m_document != nullptr);
    m_print->setEnabled(m_document != nullptr);
    if (!m_document) {
        m_status->setText(Formatter::formatMessage(document.error().message));
        return;
    }

    const int pages = m_document->pageCount();
    m_status->setText(pages > maxPreviewPages
                          ? tr("The preview shows the first %1 of %2 pages.").arg(maxPreviewPages).arg(pages)
                          : tr("%n pages", nullptr, pages));
    m_previewPrinter->setPageLayout(m_document->pageLayout());
    m_preview->updatePreview();
    m_preview->setCurrentPage(1);
    if (focusWidget() == nullptr || focusWidget()->objectName() == u"cancel") m_print->setFocus();
}

void PrintPreviewDialog::choosePrinter()
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(m_document->title());
    printer->setFullPage(true);
    printer->setPageSize(m_document->pageLayout().pageSize());

    auto* dialog = new QPrintDialog(printer.get(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // Files are written through "Save as PDF", which protects the database and gives only the owner access.
    dialog->setOption(QAbstractPrintDialog::PrintToFile, false);
    dialog->setMinMax(1, m_document->pageCount());
    connect(dialog, &QDialog::accepted, this, [this, printer, document = m_document] {
        ReportSaver(m_app).print([printer, document]() -> Result<void> {
            const bool isRange = printer->printRange() == QPrinter::PageRange;
            if (isRange ? document->print(*printer, printer->fromPage(), printer->toPage()) : document->print(*printer))
                return {};
            return fail(ErrorKind::File, Message::tr("The printer did not accept the document."));
        });
        accept();
    });
    dialog->open();
}

void PrintPreviewDialog::promptForFile()
{
    const Printable& choice = m_choices.at(m_choice);
    const auto save = [this, document = m_document, recording = choice.sourceFile](const QString& file) {
        ReportSaver(m_app).write(file, [document, recording, path = toPath(file)]() -> Result<void> {
            if (auto allowed = checkIsNotRecording(recording, path); !allowed) return allowed;
            return document->save(path);
        });
        accept();
    };
    openFileDialog(*this,
                   {tr("Save as PDF"),
                    choice.sourceFile.isEmpty() ? QString() : QFileInfo(choice.sourceFile).path(),
                    {tr("PDF (*.pdf)")},
                    choice.fileName + u".pdf"_s},
                   save);
}

} // namespace sphygma::ui
