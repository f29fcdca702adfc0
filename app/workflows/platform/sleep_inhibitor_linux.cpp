#include "app/workflows/platform/sleep_inhibitor.h"

using namespace Qt::StringLiterals;

namespace sphygma::platform {

SleepInhibitor::SleepInhibitor()
{
    m_inhibitor.setStandardOutputFile(QProcess::nullDevice());
    m_inhibitor.setStandardErrorFile(QProcess::nullDevice());
    // `cat` ends when its input closes, so the inhibitor ends with this program even after a crash.
    m_inhibitor.start(u"systemd-inhibit"_s, {u"--what=sleep:idle:handle-lid-switch"_s, u"--who=Sphygma"_s,
                                             u"--why=Nocturnal monitoring is running"_s, u"cat"_s});
    m_inhibitor.waitForStarted();
}

SleepInhibitor::~SleepInhibitor()
{
    m_inhibitor.kill();
    m_inhibitor.waitForFinished();
}

bool SleepInhibitor::isActive()
{
    m_inhibitor.waitForFinished(0);
    return m_inhibitor.state() == QProcess::Running;
}

} // namespace sphygma::platform
