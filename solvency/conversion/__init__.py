"""The conversion to personal capitals (invaren), by the standard rule of Regeling Pensioenwet, bijlage 2a."""
