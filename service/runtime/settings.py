"""Moved to service.calculations.executors.cores."""

from service.calculations.executors.cores import SettingsError as SettingsError
from service.calculations.executors.cores import cores as cores
from service.calculations.executors.cores import whole_setting as whole_setting
from service.http.settings import Settings as Settings
