sphygma_library(sphygma_workflows)
sphygma_uses_moc(sphygma_workflows)
target_link_libraries(sphygma_workflows PUBLIC sphygma_device sphygma_exchange)
# These two use the speaker, and include their own moc output. In units of their own they are not linked into the command
# line, which then does not load Qt Multimedia when it starts.
set_source_files_properties(monitoring/annunciator.cpp monitoring/live_monitor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
