#include "ui/desktop/abpm/review_case.h"

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

ReviewCase::ReviewCase(workflows::AppContext& app) : ReportCase(app), m_app(app)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] {
        if (!m_app.patient.chart() || (m_review && m_review->patient.key != m_app.patient.chart()->patient.key))
            close();
    });
    connect(this, &ReportCase::failed, this, [this](const Error& error) { m_app.notifications.post(error); });
}

void ReviewCase::open(const records::Scope& scope, std::optional<int> version)
{
    load(scope, records::Purpose::View, version);
}

void ReviewCase::reload()
{
    if (m_review) load(m_review->asked, records::Purpose::Refresh, {});
}

void ReviewCase::load(const records::Scope& scope, records::Purpose purpose, std::optional<int> version)
{
    saveFinding();
    m_request.start([=](records::Records& records) { return loadReview(records, scope, purpose, version); },
                    [this](Result<records::Review> review) {
                        if (!review) {
                            m_app.notifications.post(review.error());
                            return;
                        }
                        m_review = std::move(*review);
                        m_figures = figuresOf(*m_review);
                        emit changed();
                    });
}

void ReviewCase::close()
{
    saveFinding();
    m_request.cancel();
    m_review.reset();
    emit replaced();
    emit changed();
}

} // namespace sphygma::ui
