#include "ui/desktop/abpm/review_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/key_figures.h"
#include "ui/desktop/abpm/night_dialogs.h"
#include "ui/desktop/abpm/review_case.h"
#include "ui/desktop/abpm/review_tabs.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/signing/finding_card.h"
#include "ui/desktop/signing/report_layout.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/review_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

ReviewView::ReviewView(workflows::AppContext& app, ReviewCase& open)
    : m_app(app),
      m_case(open),
      m_saver(app),
      m_numbers(new KeyFigures(u"keyFigure"_s)),
      m_circumstances(new ElidedLabel("small")),
      m_validity(makeLabel("small")),
      m_next(makeButton("reviewNext", {}, "primary")),
      m_sleep(makeButton("sleepTimes", tr("Slee&p times…"), "small")),
      m_tabs(new ReviewTabs(app, open)),
      m_indices(new TextTable("reviewIndices", tr("Indices"), {{tr("Measure")}, {tr("Value"), 116}})),
      m_finding(new FindingCard(app, open, "reviewFinding", "reviewState"))
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_tabs, 1);
    row->addWidget(makeSideOfReport(*m_indices, *m_finding));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeHead());
    column->addLayout(row, 1);
    setFocusProxy(m_next);

    connect(&open, &ReviewCase::changed, this, &ReviewView::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &ReviewView::follow);
}

QWidget* ReviewView::makeHead()
{
    m_validity->setObjectName("validity");
    m_validity->setWordWrap(true);
    auto* words = new QVBoxLayout;
    words->setSpacing(3);
    for (QWidget* part : std::initializer_list<QWidget*>{m_numbers, m_circumstances, m_validity})
        words->addWidget(part);

    auto* back = makeButton("backToNights", tr("&All nights"), "small");
    auto* more = makeButton("reviewMore", tr("More"), "small");
    auto* menu = new QMenu(more);
    more->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(back, &QPushButton::clicked, &m_case, &ReviewCase::close);
    connect(m_next, &QPushButton::clicked, this, &ReviewView::takeNextStep);
    connect(m_sleep, &QPushButton::clicked, this, [this] { NightDialogs::editSleep(*this, m_app, m_case); });
    return makeHeadOfReport(*words, *m_next, {back, m_sleep, more});
}

void ReviewView::fillMenu(QMenu& menu)
{
    menu.clear();
    const auto offer = [this, &menu](const char* name, const QString& text, const std::function<void()>& act) {
        menu.addAction(text, this,
                       [this, act] {
                           if (m_case.review()) act();
                       })
            ->setObjectName(QLatin1StringView(name));
    };
    const records::Review& review = m_case.review().value();
    offer("saveReviewReport", tr("Save as &PDF…"), [this] { askForReport(); });
    if (review.night) offer("tryRule", tr("&Try other settings on this night…"), [this] { m_tabs->tryOtherRule(); });
    if (review.night && !review.night->night.ending) {
        offer("resumeNight", tr("&Go on with the night"),
              [this, key = review.night->night.key] { emit resumeRequested(key); });
        offer("endUnfinished", tr("&End the night…"), [this] { NightDialogs::endUnfinished(*this, m_app, m_case); });
    }
    if (m_case.mayCorrect())
        offer("correctReview", tr("&Correct the report…"), [this] {
            SigningDialogs::correct(*this, m_app, m_case, NightDialogs::describe(m_case.review().value()));
        });
    for (int version = 1; version <= review.latestVersion; ++version)
        if (version != review.version)
            offer("showReviewVersion", tr("Show version %1").arg(version),
                  [this, version, scope = review.asked] { m_case.open(scope, version); });
}

void ReviewView::takeNextStep()
{
    if (!m_case.maySign()) {
        askForReport();
    } else if (m_case.finding().trimmed().isEmpty()) {
        m_app.notifications.post(tr("Write the finding first."));
        m_finding->setFocus();
    } else {
        const QDialog* dialog =
            SigningDialogs::sign(*this, m_app, m_case, NightDialogs::describe(m_case.review().value()));
        // The signature may have been refused because the readings have changed.
        connect(dialog, &QDialog::rejected, &m_case, &ReviewCase::reload);
    }
}

void ReviewView::askForReport()
{
    m_case.saveFinding();
    const records::Review& review = m_case.review().value();
    const QString kind = review.night ? tr("-night-%1") : tr("-ambulatory-%1");
    const QString name =
        PatientDialogs::fileNameFor(review.patient, kind.arg(review.scope.from.date().toString(Qt::ISODate)));
    askForFile(*this, {tr("Save the report"), {}, {tr("PDF (*.pdf)")}, name + u".pdf"_s},
               [this, scope = review.scope, version = review.version](const QString& file) {
                   m_saver.prepareAndWrite(
                       file, [=, paper = m_app.session.preferences().paper](records::Records& records) {
                           return [=, stored = must(loadReview(records, scope, records::Purpose::Report, version))] {
                               return writeReviewReport(stored, paper, pathOf(file));
                           };
                       });
               });
}

void ReviewView::follow()
{
    constexpr qsizetype mostCautions = 2;
    if (!m_case.review()) return;
    const records::Review& review = *m_case.review();
    const ReviewWording words(review, m_case.figures());
    m_numbers->showFigures(words.keyFigures());
    m_circumstances->setText(words.circumstances());
    QStringList cautions = words.cautions();
    if (cautions.size() > mostCautions)
        cautions = cautions.first(mostCautions) << tr("More under Cautions and methods.");
    m_validity->setText((QStringList(words.validity()) + cautions).join(u' '));
    setLook(*m_validity, words.isValidityAConcern() || !cautions.isEmpty() ? "raised" : "small");
    m_next->setText(m_case.maySign() ? tr("&Sign…") : tr("&Save as PDF…"));
    m_sleep->setEnabled(m_case.isDraft());
    showNamedFigures(*m_indices, words.indices());
    m_finding->showFinding(RecordWording::stateOf(review.version, review.signature));
    m_tabs->showReview();
}

} // namespace sphygma::ui
