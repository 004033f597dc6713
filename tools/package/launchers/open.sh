# Starts the bot and opens its studio. Without a terminal, the bot takes this process's place, and so gets its signals.
[ -t 0 ] || exec "$folder/tas" open "$@"

# Ctrl+C is for the bot, and this waits until it has ended.
trap : INT
"$folder/tas" open "$@" && exit
status=$?
printf '\nTAScript has stopped. The reason should be above. Press Enter to close. '
read -r _
exit $status
