# The tas command, on the Node beside this file.
exec "$folder/node" --stack-size=4000 "$folder/app/dist/tas.js" "$@"
