#include "ui/desktop/abpm/abpm_study_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/abpm_dialogs.h"
#include "ui/desktop/abpm/abpm_study_model.h"
#include "ui/desktop/abpm/abpm_study_tabs.h"
#include "ui/desktop/abpm/key_figures_row.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/signing/interpretation_card.h"
#include "ui/desktop/signing/report_layout.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/abpm_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

AbpmStudyView::AbpmStudyView(workflows::AppContext& app, AbpmStudyModel& model)
    : m_app(app),
      m_model(model),
      m_keyFigures(new KeyFiguresRow(u"keyFigure"_s)),
      m_conditions(new ElidedLabel("small")),
      m_validity(makeLabel("small")),
      m_primaryButton(makeButton("reviewNext", {}, "primary")),
      m_sleepTimesButton(makeButton("sleepTimes", tr("Slee&p times…"), "small")),
      m_tabs(new AbpmStudyTabs(app, model)),
      m_indices(
          new TextTable("reviewIndices", tr("Indices"),
                        {{/*: Column title: the name of a computed quantity. */ tr("Parameter")}, {tr("Value"), 116}})),
      m_interpretation(new InterpretationCard(app, model, "reviewFinding", "reviewState"))
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_tabs, 1);
    row->addWidget(makeReportSidebar(*m_indices, *m_interpretation));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeHeader());
    column->addLayout(row, 1);
    setFocusProxy(m_primaryButton);

    connect(&model, &AbpmStudyModel::changed, this, &AbpmStudyView::updateFromModel);
    connect(&app.session, &workflows::Session::accessChanged, this, &AbpmStudyView::updateFromModel);
}

QWidget* AbpmStudyView::makeHeader()
{
    m_validity->setObjectName("validity");
    m_validity->setWordWrap(true);
    auto* words = new QVBoxLayout;
    words->setSpacing(3);
    for (QWidget* part : std::initializer_list<QWidget*>{m_keyFigures, m_conditions, m_validity})
        words->addWidget(part);

    auto* back = makeButton("backToNights", tr("&All studies"), "small");
    //: Button that opens a menu of further actions.
    auto* more = makeButton("reviewMore", tr("More"), "small");
    auto* menu = new QMenu(more);
    more->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(back, &QPushButton::clicked, &m_model, &AbpmStudyModel::close);
    addPrintShortcut(*this, [this] { printReport(); });
    connect(m_primaryButton, &QPushButton::clicked, this, &AbpmStudyView::signOrSaveReport);
    connect(m_sleepTimesButton, &QPushButton::clicked, this,
            [this] { AbpmDialogs::editSleepTimes(*this, m_app, m_model); });
    return makeReportHeader(*words, *m_primaryButton, {back, m_sleepTimesButton, more});
}

void AbpmStudyView::fillMenu(QMenu& menu)
{
    menu.clear();
    const auto addItem = [this, &menu](const char* name, const QString& text, const std::function<void()>& act) {
        menu.addAction(text, this,
                       [this, act] {
                           if (m_model.study()) act();
                       })
            ->setObjectName(QLatin1StringView(name));
    };
    const records::AbpmStudy& review = m_model.study().value();
    addItem("saveReviewReport", tr("&Print or save…"), [this] { printReport(); });
    if (review.night)
        addItem("tryRule", tr("Replay this night with o&ther settings…"),
                [this] { m_tabs->replayWithOtherSettings(); });
    if (review.night && !review.night->night.ending) {
        addItem("resumeNight", tr("Resume monitorin&g"),
                [this, key = review.night->night.key] { emit resumeRequested(key); });
        addItem("endUnfinished", tr("&End monitoring…"),
                [this] { AbpmDialogs::endUnfinishedNight(*this, m_app, m_model); });
    }
    if (m_model.mayCorrect())
        addItem("correctReview", tr("&Correct the report…"), [this] {
            SigningDialogs::correct(*this, m_app, m_model, AbpmDialogs::describe(m_model.study().value()));
        });
    for (int version = 1; version <= review.latestVersion; ++version)
        if (version != review.version)
            addItem("showReviewVersion", tr("Show version %1").arg(version),
                    [this, version, scope = review.requestedScope] { m_model.open(scope, version); });
}

void AbpmStudyView::signOrSaveReport()
{
    if (!m_model.maySign()) {
        printReport();
    } else if (m_model.interpretation().trimmed().isEmpty()) {
        m_app.notifications.post(tr("Write the interpretation first."));
        m_interpretation->setFocus();
    } else {
        const QDialog* dialog =
            SigningDialogs::sign(*this, m_app, m_model, AbpmDialogs::describe(m_model.study().value()));
        // Reload, because signing may have been refused after the readings changed.
        connect(dialog, &QDialog::rejected, &m_model, &AbpmStudyModel::reload);
    }
}

void AbpmStudyView::printReport()
{
    m_model.saveInterpretation();
    const records::AbpmStudy& review = m_model.study().value();
    //: Part of a suggested file name. %1 is a date.
    const QString kind =
        review.night ? tr("-night-%1")
                     : /*: Part of a suggested file name for an ABPM report. %1 is a date. */ tr("-ambulatory-%1");
    const QString name =
        PatientDialogs::makeFileName(review.patient, kind.arg(review.scope.from.date().toString(Qt::ISODate)));
    const auto load = [scope = review.scope, version = review.version, paper = m_app.session.preferences().paper](
                          records::Records& records) -> Printable::LayOutFunction {
        return [paper, stored = unwrap(loadAbpmStudy(records, scope, records::AccessPurpose::Report, version))] {
            return layOutAbpmReport(stored, paper);
        };
    };
    new PrintPreviewDialog(*this, m_app, {{{}, name, load}});
}

void AbpmStudyView::updateFromModel()
{
    constexpr qsizetype maxWarningsShown = 2;
    if (!m_model.study()) return;
    const records::AbpmStudy& review = *m_model.study();
    const AbpmFormatter formatter(review, m_model.statistics());
    m_keyFigures->showFigures(formatter.keyResults());
    m_conditions->setText(formatter.describeConditions());
    QStringList cautions = formatter.warnings();
    if (cautions.size() > maxWarningsShown)
        cautions = cautions.first(maxWarningsShown) << tr("See “Warnings and methods” for more.");
    m_validity->setText((QStringList(formatter.describeValidity()) + cautions).join(u' '));
    setStyleClass(*m_validity, formatter.hasValidityWarning() || !cautions.isEmpty() ? "raised" : "small");
    m_primaryButton->setText(m_model.maySign() ? tr("&Sign…") : tr("Print or save…"));
    m_sleepTimesButton->setEnabled(m_model.isDraft());
    showKeyValues(*m_indices, formatter.indices());
    m_interpretation->showInterpretation(RecordFormatter::describeSignatureStatus(review.version, review.signature));
    m_tabs->showStudy();
}

} // namespace sphygma::ui
