#include "ui/desktop/abpm/abpm_study_model.h"

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

AbpmStudyModel::AbpmStudyModel(workflows::AppContext& app) : SignedReportModel(app), m_app(app)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] {
        if (!m_app.patient.chart() || (m_study && m_study->patient.key != m_app.patient.chart()->patient.key)) close();
    });
    connect(this, &SignedReportModel::failed, this, [this](const Error& error) { m_app.notifications.post(error); });
}

void AbpmStudyModel::open(const records::AbpmScope& scope, std::optional<int> version)
{
    load(scope, records::AccessPurpose::View, version);
}

void AbpmStudyModel::reload()
{
    if (m_study) load(m_study->requestedScope, records::AccessPurpose::Refresh, {});
}

void AbpmStudyModel::load(const records::AbpmScope& scope, records::AccessPurpose purpose, std::optional<int> version)
{
    saveInterpretation();
    m_request.start([=](records::Records& records) { return loadAbpmStudy(records, scope, purpose, version); },
                    [this](Result<records::AbpmStudy> review) {
                        if (!review) {
                            m_app.notifications.post(review.error());
                            return;
                        }
                        m_study = std::move(*review);
                        m_statistics = computeAbpmResults(*m_study);
                        emit changed();
                    });
}

void AbpmStudyModel::close()
{
    saveInterpretation();
    m_request.cancel();
    m_study.reset();
    emit replaced();
    emit changed();
}

} // namespace sphygma::ui
