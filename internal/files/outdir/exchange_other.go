//go:build !linux && !darwin

package outdir

import "errors"

const canExchange = false

func exchangeFolders(_, _ string) error { return errors.ErrUnsupported }
