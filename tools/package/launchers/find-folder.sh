#!/bin/sh
# Finds the program's folder, also through links. Older versions of macOS have no `readlink -f`.
self=$0
case $self in */*) ;; *) self=./$self ;; esac
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=${self%/*}/$link ;;
  esac
done
folder=$(CDPATH='' cd -P -- "${self%/*}" && pwd)
